package org.surgecast.corridor.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All the numbers of the corridor data, with countries as indices into the sorted codes. Never changed once built.
 *
 * @param futures by pathway
 * @param predecessors for each country, the one that it was part of before, or −1
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Tables(
        List<String> codes,
        List<Period> observed,
        CountryTable countries,
        Map<String, Matrix> pairs,
        NavigableMap<Integer, Matrix> stocks,
        Map<String, CountryTable> futures,
        int[] predecessors) {

    public List<Integer> periods() {
        return observed.stream().map(Period::start).toList();
    }

    public List<String> pathways() {
        return List.copyOf(futures.keySet());
    }

    /** What is switched off for want of a column. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> absent = Stream.concat(
                        Columns.OF_COUNTRIES.stream()
                                .filter(column -> !countries.columns().contains(column)),
                        Columns.OF_PAIRS.stream().filter(column -> !pairs.containsKey(column)))
                .toList();
        if (!absent.isEmpty()) {
            notes.add("The data has no " + String.join(", ", absent) + ", so the terms that need them are off.");
        }
        if (stocks.headMap(observed.get(0).start(), true).isEmpty()) {
            notes.add("The data has no migrant stocks by " + observed.get(0).start() + ", so diasporas start from 0.");
        }
        return notes;
    }

    public Period last() {
        return observed.get(observed.size() - 1);
    }

    /** The codes of each divided country's successors. */
    public Map<String, List<String>> successors() {
        Map<String, List<String>> successors = new TreeMap<>();
        for (int country = 0; country < codes.size(); country++) {
            if (predecessors[country] >= 0) {
                successors
                        .computeIfAbsent(codes.get(predecessors[country]), former -> new ArrayList<>())
                        .add(codes.get(country));
            }
        }
        return successors;
    }

    public List<String> codesOf(int[] indices) {
        return Arrays.stream(indices).mapToObj(codes::get).toList();
    }
}
