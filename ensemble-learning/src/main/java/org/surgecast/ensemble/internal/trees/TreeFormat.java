package org.surgecast.ensemble.internal.trees;

import static org.surgecast.ensemble.internal.SavedForm.damaged;
import static org.surgecast.ensemble.internal.SavedForm.require;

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

/**
 * The bytes of {@link Trees}: a header, then each tree, each as a section with a length and a checksum. A tree
 * lists its nodes level by level, which implies their links, so that no bytes can describe a cycle.
 */
public final class TreeFormat {

    // A node starts with one of these, or with the first of a rule's three bytes, which is never negative.
    private static final byte LEAF = -1;
    private static final byte ZERO_LEAF = -2;
    private static final int RULE_BYTES = 3;

    /** Above anything that a fit gives, and low enough that sums stay finite. */
    private static final double MAX_VALUE = 1e250;

    private static final int FIRST_READ = 1 << 16;

    private TreeFormat() {}

    public static void write(Trees grown, DataOutput out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutput header = new DataOutputStream(bytes);
        header.writeInt(grown.names.size());
        for (int feature = 0; feature < grown.names.size(); feature++) {
            header.writeUTF(grown.names.get(feature));
            header.writeDouble(grown.gains[feature]);
            double[] cuts = grown.bins.get(feature).cuts();
            header.writeByte(cuts.length);
            for (double cut : cuts) {
                header.writeDouble(cut);
            }
        }
        header.writeDouble(grown.intercept);
        header.writeInt(grown.divisor);
        header.writeInt(grown.trees.size());
        writeSection(bytes.toByteArray(), out);
        for (Tree tree : grown.trees) {
            writeSection(encode(tree), out);
        }
    }

    public static Trees read(DataInput in) throws IOException {
        DataInput header = new DataInputStream(new ByteArrayInputStream(readSection(in)));
        int features = header.readInt();
        require(features >= 1 && features <= BinnedTable.MAX_FEATURES, "the number of features is impossible");
        List<String> names = new ArrayList<>();
        double[] gains = new double[features];
        List<Bins> bins = new ArrayList<>();
        for (int feature = 0; feature < features; feature++) {
            names.add(header.readUTF());
            gains[feature] = bounded(header.readDouble());
            require(gains[feature] >= 0, "an importance is negative");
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
        return new Trees(names, bins, gains, intercept, divisor, trees);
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
}
