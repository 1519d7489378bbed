package org.surgecast.ensemble;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.zip.CRC32;
import org.surgecast.InvalidInputException;

/**
 * The bytes of a {@link TreeEnsemble}: a header, then each tree, each as a section with a length and a checksum. A tree
 * lists its nodes level by level, which implies their links, so that no bytes can describe a cycle.
 */
final class TreeFormat {
    private static final int VERSION = 1;

    // A node starts with one of these, or with the first of a rule's three bytes, which is never negative.
    private static final byte LEAF = -1;
    private static final byte ZERO_LEAF = -2;
    private static final int RULE_BYTES = 3;

    /** Above anything that a fit gives, and low enough that sums stay finite. */
    private static final double MAX_VALUE = 1e250;

    private static final int FIRST_READ = 1 << 16;

    private TreeFormat() {}

    static void write(TreeEnsemble.Parts parts, DataOutput out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutput header = new DataOutputStream(bytes);
        header.writeByte(VERSION);
        header.writeInt(parts.names().size());
        for (int feature = 0; feature < parts.names().size(); feature++) {
            header.writeUTF(parts.names().get(feature));
            header.writeDouble(parts.gains().get(feature));
            double[] cuts = parts.bins().get(feature).cuts();
            header.writeByte(cuts.length);
            for (double cut : cuts) {
                header.writeDouble(cut);
            }
        }
        header.writeDouble(parts.intercept());
        header.writeInt(parts.divisor());
        header.writeInt(parts.trees().size());
        writeSection(bytes.toByteArray(), out);
        for (Tree tree : parts.trees()) {
            writeSection(encode(tree), out);
        }
    }

    static TreeEnsemble.Parts read(DataInput in) throws IOException {
        DataInput header = new DataInputStream(new ByteArrayInputStream(readSection(in)));
        require(header.readByte() == VERSION, "their format's version is unknown");
        int features = header.readInt();
        require(features >= 1 && features <= BinnedTable.MAX_FEATURES, "the number of features is impossible");
        List<String> names = new ArrayList<>();
        List<Double> gains = new ArrayList<>();
        List<Bins> bins = new ArrayList<>();
        for (int feature = 0; feature < features; feature++) {
            names.add(header.readUTF());
            gains.add(bounded(header.readDouble()));
            require(gains.get(feature) >= 0, "an importance is negative");
            bins.add(readBins(header));
        }
        require(new HashSet<>(names).size() == features, "two features share a name");
        double intercept = bounded(header.readDouble());
        int divisor = header.readInt();
        int count = header.readInt();
        require(count >= 1 && (divisor == 1 || divisor == count), "the number of trees is impossible");
        List<Tree> trees = new ArrayList<>();
        while (trees.size() < count) {
            try {
                trees.add(decode(ByteBuffer.wrap(readSection(in)), features));
            } catch (BufferUnderflowException cutShort) {
                throw damaged("tree " + (trees.size() + 1) + " ends early");
            }
        }
        return new TreeEnsemble.Parts(names, bins, gains, intercept, divisor, trees);
    }

    private static Bins readBins(DataInput in) throws IOException {
        double[] cuts = new double[in.readUnsignedByte()];
        require(cuts.length <= Bins.MAX_CUTS, "a feature has too many bins");
        for (int i = 0; i < cuts.length; i++) {
            cuts[i] = in.readDouble();
            require(Double.isFinite(cuts[i]) && (i == 0 || cuts[i] > cuts[i - 1]), "a feature's bins are out of order");
        }
        return new Bins(cuts);
    }

    private static byte[] encode(Tree tree) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + tree.leaves.length * (RULE_BYTES + 1 + Double.BYTES));
        bytes.putInt(tree.leaves.length - 1);
        int[] queue = new int[2 * tree.leaves.length - 1];
        queue[0] = tree.root();
        int queued = 1;
        for (int i = 0; i < queued; i++) {
            int node = queue[i];
            if (node >= 0) {
                bytes.put((byte) (tree.splits[node] >>> Short.SIZE)).putShort((short) tree.splits[node]);
                queue[queued++] = tree.splits[node + 1];
                queue[queued++] = tree.splits[node + 2];
            } else if (tree.leaves[~node] == 0) {
                bytes.put(ZERO_LEAF);
            } else {
                bytes.put(LEAF).putDouble(tree.leaves[~node]);
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static Tree decode(ByteBuffer bytes, int features) {
        int splitCount = bytes.getInt();
        require(splitCount >= 0 && splitCount <= bytes.remaining() / RULE_BYTES, "a tree's size is impossible");
        int[] splits = new int[splitCount * Tree.SPLIT_SIZE];
        double[] leaves = new double[splitCount + 1];
        int split = 0;
        int leaf = 0;
        for (int node = 0; node <= 2 * split; node++) {
            byte first = bytes.get();
            int reference;
            if (first == LEAF || first == ZERO_LEAF) {
                leaves[leaf] = first == LEAF ? bounded(bytes.getDouble()) : 0;
                reference = ~leaf++;
            } else {
                int rule = first << Short.SIZE | Short.toUnsignedInt(bytes.getShort());
                require(split < splitCount, "a tree has too many splits");
                require(
                        Tree.feature(rule) < features && Tree.lastLeftBin(rule) < Bins.MISSING,
                        "a split is impossible");
                reference = split++ * Tree.SPLIT_SIZE;
                splits[reference] = rule;
            }
            if (node > 0) {
                splits[(node - 1) / 2 * Tree.SPLIT_SIZE + 1 + (node - 1) % 2] = reference;
            }
        }
        require(split == splitCount && !bytes.hasRemaining(), "a tree has too few splits");
        return new Tree(splits, leaves);
    }

    private static void writeSection(byte[] bytes, DataOutput out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
        out.writeInt(checksum(bytes));
    }

    /** The buffer grows only as bytes arrive, so a false length cannot claim much memory. */
    private static byte[] readSection(DataInput in) throws IOException {
        int length = in.readInt();
        require(length > 0, "a length is impossible");
        byte[] bytes = {};
        while (bytes.length < length) {
            int filled = bytes.length;
            bytes = Arrays.copyOf(bytes, (int) Math.min(length, Math.max(FIRST_READ, 2L * filled)));
            in.readFully(bytes, filled, bytes.length - filled);
        }
        require(in.readInt() == checksum(bytes), "a checksum does not match");
        return bytes;
    }

    private static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }

    private static double bounded(double value) {
        require(Math.abs(value) <= MAX_VALUE, "a number is out of range");
        return value;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw damaged(fault);
        }
    }

    private static InvalidInputException damaged(String fault) {
        return new InvalidInputException("the saved trees are damaged: " + fault);
    }
}
