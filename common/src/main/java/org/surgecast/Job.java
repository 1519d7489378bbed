package org.surgecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Long work as numbered, independent units and a merge of their parts, so that it can run here or on many machines.
 *
 * <p>A unit gives the same part wherever and however often it runs, and parts are merged in the order of their numbers,
 * so the result does not depend on who ran what. A job is not serialisable: each machine builds its own from the same
 * inputs. Parts are, but only between equal versions of the library. Immutable.
 *
 * @param <R> the result
 */
public final class Job<R> {
    private final String task;
    private final int units;
    private final IntFunction<? extends Serializable> work;
    private final Function<List<? extends Serializable>, R> merge;

    private Job(
            String task,
            int units,
            IntFunction<? extends Serializable> work,
            Function<List<? extends Serializable>, R> merge) {
        if (units < 0) {
            throw new InvalidInputException("the number of units must be at least 0, but is " + units);
        }
        this.task = task;
        this.units = units;
        this.work = work;
        this.merge = merge;
    }

    /** A job whose units, numbered from 0, each give a part of this type. */
    public static <P extends Serializable, R> Job<R> of(
            String task, int units, Class<P> partType, IntFunction<P> work, Function<List<P>, R> merge) {
        return new Job<>(
                task,
                units,
                work,
                parts -> merge.apply(parts.stream().map(partType::cast).toList()));
    }

    /** One job with the units of all these, whose result lists theirs. */
    public static <R> Job<List<R>> all(String task, List<Job<R>> jobs) {
        List<Job<R>> members = List.copyOf(jobs);
        int[] starts = new int[members.size() + 1];
        for (int i = 0; i < members.size(); i++) {
            starts[i + 1] = starts[i] + members.get(i).units;
        }
        IntFunction<Serializable> work = unit -> {
            int member =
                    (int) Arrays.stream(starts).filter(start -> start <= unit).count() - 1;
            return members.get(member).runUnit(unit - starts[member]);
        };
        return new Job<>(task, starts[members.size()], work, parts -> {
            List<R> results = new ArrayList<>();
            for (int i = 0; i < members.size(); i++) {
                results.add(members.get(i).merge(parts.subList(starts[i], starts[i + 1])));
            }
            return List.copyOf(results);
        });
    }

    /** The same work with its result passed through a function. */
    public <T> Job<T> map(Function<? super R, T> finish) {
        return new Job<>(task, units, work, merge.andThen(finish));
    }

    /** What the work is called in progress reports. */
    public String task() {
        return task;
    }

    /** The number of units. */
    public int units() {
        return units;
    }

    /** Runs one unit, numbered from 0. */
    public Serializable runUnit(int unit) {
        if (unit < 0 || unit >= units) {
            throw new InvalidInputException(this + " has no unit " + unit);
        }
        return work.apply(unit);
    }

    /** The result from the parts of all units, in their order. */
    public R merge(List<? extends Serializable> parts) {
        if (parts.size() != units) {
            throw new InvalidInputException(this + " cannot be merged from " + parts.size() + " parts");
        }
        return merge.apply(parts);
    }

    /** Runs the units here, one after another. Each may use all cores. */
    public R run() {
        return run(Progress.silent());
    }

    /** As {@link #run()}, with a listener that can stop the work. */
    public R run(Progress listener) {

        List<Serializable> parts = new ArrayList<>();
        Progress.report(listener, task, 0, units);
        while (parts.size() < units) {
            parts.add(runUnit(parts.size()));
            Progress.report(listener, task, parts.size(), units);
        }
        return merge(parts);
    }

    @Override
    public String toString() {
        return task + " in " + units + " units";
    }
}
