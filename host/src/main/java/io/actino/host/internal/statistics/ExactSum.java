package io.actino.host.internal.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;

/**
 * A sum of doubles that is rounded only when it is read, so that the order of its terms cannot matter.
 *
 * <p>It is a long accumulator (Kulisch and Miranker 1986): one fixed-point number that spans the exponents met so far,
 * in digits of 32 bits. Each digit is held in 64, so that carries can wait.
 */
public final class ExactSum implements Serializable {
    private static final long serialVersionUID = 1;
    private static final long DIGIT = 0xFFFF_FFFFL;
    private static final long FRACTION = (1L << 52) - 1;
    private static final int NOT_FINITE = 0x7FF;

    /** The bit at position 0 is worth two to this power. */
    private static final int LOWEST_POWER = -1075;

    private static final int TERMS_BETWEEN_CARRIES = 1 << 28;

    private long[] digits = {};
    private int firstDigit;
    private int uncarriedTerms;
    private double notFinite;

    /** Adds a term. */
    public void add(double term) {
        if (term == 0) {
            return;
        }
        long bits = Double.doubleToRawLongBits(term);
        int exponent = (int) (bits >>> 52) & NOT_FINITE;
        if (exponent == NOT_FINITE) {
            notFinite += term;
            return;
        }
        long significand = exponent == 0 ? (bits & FRACTION) << 1 : (bits & FRACTION) | (1L << 52);
        int digit = exponent >> 5;
        int shift = exponent & 31;
        cover(digit, digit + 3);
        int at = digit - firstDigit;
        long sign = (bits >> 63) | 1;
        long upper = significand >>> (32 - shift);
        digits[at] += sign * ((significand << shift) & DIGIT);
        digits[at + 1] += sign * (upper & DIGIT);
        digits[at + 2] += sign * (upper >>> 32);
        count(1);
    }

    /** Adds the terms of another sum. */
    public void merge(ExactSum other) {
        notFinite += other.notFinite;
        if (other.digits.length > 0) {
            cover(other.firstDigit, other.firstDigit + other.digits.length);
            for (int i = 0; i < other.digits.length; i++) {
                digits[other.firstDigit - firstDigit + i] += other.digits[i];
            }
            count(other.uncarriedTerms + 1);
        }
    }

    /** Returns the double nearest to the sum. */
    public double value() {
        if (notFinite != 0) {
            return notFinite;
        }
        BigInteger total = BigInteger.ZERO;
        for (int i = digits.length - 1; i >= 0; i--) {
            total = total.shiftLeft(32).add(BigInteger.valueOf(digits[i]));
        }
        BigInteger size = total.abs();
        int dropped = Math.max(0, size.bitLength() - 62);
        long kept = size.shiftRight(dropped).longValue();
        if (dropped > 0 && size.getLowestSetBit() < dropped) {
            kept |= 1; // so that a sum just past a tie is not rounded as a tie
        }
        return Math.scalb((double) (total.signum() * kept), 32 * firstDigit + dropped + LOWEST_POWER);
    }

    private void cover(int from, int to) {
        if (digits.length == 0) {
            digits = new long[to - from];
            firstDigit = from;
        } else if (from < firstDigit || to > firstDigit + digits.length) {
            int first = Math.min(from, firstDigit);
            long[] wider = new long[Math.max(to, firstDigit + digits.length) - first];
            System.arraycopy(digits, 0, wider, firstDigit - first, digits.length);
            digits = wider;
            firstDigit = first;
        }
    }

    private void count(int terms) {
        uncarriedTerms += terms;
        if (uncarriedTerms < TERMS_BETWEEN_CARRIES) {
            return;
        }
        if (Math.abs(digits[digits.length - 1]) > DIGIT) {
            cover(firstDigit, firstDigit + digits.length + 1);
        }
        for (int i = 0; i < digits.length - 1; i++) {
            digits[i + 1] += digits[i] >> 32;
            digits[i] &= DIGIT;
        }
        uncarriedTerms = 0;
    }

    /** Writes it as bare numbers. A profile has thousands of sums, and as objects they take far longer to read. */
    void write(DataOutput out) throws IOException {
        out.writeByte(firstDigit);
        out.writeByte(digits.length);
        out.writeInt(uncarriedTerms);
        out.writeDouble(notFinite);
        for (long digit : digits) {
            out.writeLong(digit);
        }
    }

    static ExactSum read(DataInput in) throws IOException {
        ExactSum sum = new ExactSum();
        sum.firstDigit = in.readUnsignedByte();
        sum.digits = new long[in.readUnsignedByte()];
        sum.uncarriedTerms = in.readInt();
        sum.notFinite = in.readDouble();
        for (int i = 0; i < sum.digits.length; i++) {
            sum.digits[i] = in.readLong();
        }
        return sum;
    }
}
