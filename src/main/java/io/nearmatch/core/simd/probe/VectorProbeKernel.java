package io.nearmatch.core.simd.probe;

import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

final class VectorProbeKernel implements ProbeKernel {
    private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;

    private VectorProbeKernel() {}

    /** Returns the interface, so that verifying a caller does not load this class. */
    static ProbeKernel create() {
        return new VectorProbeKernel();
    }

    @Override
    public void countMisses(byte[] text, int from, int windows, Probes probes, int first, byte[] misses) {
        int at0 = from + probes.offsets()[first];
        int at1 = from + probes.offsets()[first + 1];
        int at2 = from + probes.offsets()[first + 2];
        int at3 = from + probes.offsets()[first + 3];
        ByteVector value0 = ByteVector.broadcast(SPECIES, probes.values()[first]);
        ByteVector value1 = ByteVector.broadcast(SPECIES, probes.values()[first + 1]);
        ByteVector value2 = ByteVector.broadcast(SPECIES, probes.values()[first + 2]);
        ByteVector value3 = ByteVector.broadcast(SPECIES, probes.values()[first + 3]);
        ByteVector mask0 = ByteVector.broadcast(SPECIES, probes.masks()[first]);
        ByteVector mask1 = ByteVector.broadcast(SPECIES, probes.masks()[first + 1]);
        ByteVector mask2 = ByteVector.broadcast(SPECIES, probes.masks()[first + 2]);
        ByteVector mask3 = ByteVector.broadcast(SPECIES, probes.masks()[first + 3]);
        ByteVector one = ByteVector.broadcast(SPECIES, (byte) 1);
        for (int i = 0; i < windows; i += SPECIES.length()) {
            ByteVector a = ByteVector.fromArray(SPECIES, text, at0 + i)
                    .lanewise(XOR, value0)
                    .and(mask0)
                    .min(one);
            ByteVector b = ByteVector.fromArray(SPECIES, text, at1 + i)
                    .lanewise(XOR, value1)
                    .and(mask1)
                    .min(one);
            ByteVector c = ByteVector.fromArray(SPECIES, text, at2 + i)
                    .lanewise(XOR, value2)
                    .and(mask2)
                    .min(one);
            ByteVector d = ByteVector.fromArray(SPECIES, text, at3 + i)
                    .lanewise(XOR, value3)
                    .and(mask3)
                    .min(one);
            ByteVector.fromArray(SPECIES, misses, i).add(a.add(b)).add(c.add(d)).intoArray(misses, i);
        }
    }

    @Override
    public int nextWithin(byte[] misses, int from, int to, int allowed) {
        ByteVector tooMany = ByteVector.broadcast(SPECIES, (byte) (allowed + 1));
        int lastPair = to - 2 * SPECIES.length();
        int i = from;
        for (; i <= lastPair; i += 2 * SPECIES.length()) {
            ByteVector least = ByteVector.fromArray(SPECIES, misses, i)
                    .min(ByteVector.fromArray(SPECIES, misses, i + SPECIES.length()));
            if (least.lt(tooMany).anyTrue()) {
                break;
            }
        }
        return SCALAR.nextWithin(misses, i, to, allowed);
    }
}
