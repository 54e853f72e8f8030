using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>
/// Products of polynomials in n log n steps, by the Fourier transform modulo a prime. They are exact while every
/// coefficient of the product is below that prime, which is about 4 × 10^18.
/// </summary>
internal static class Convolution
{
    private const long Prime = (29L << 57) + 1;
    private const int PrimitiveRoot = 3;

    // Modulo 2^64, where the square of 29 × 2^57 vanishes.
    private const long PrimeInverse = 2 - Prime;

    private const int MostTermsOneByOne = 64;

    /// <summary>The coefficients of the product, lowest first, and some zeros after them.</summary>
    public static long[] Of(ReadOnlySpan<long> left, ReadOnlySpan<long> right)
    {
        if (Math.Min(left.Length, right.Length) <= MostTermsOneByOne)
            return TermByTerm(left, right);
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(left.Length + right.Length));
        long[] roots = RootsOfUnity(size);
        long[] product = Transformed(left, roots);
        long[] other = left == right ? product : Transformed(right, roots);

        // This divides by the size, as the way back requires, and makes up for the two calls of Times.
        long scale = Scaled(Scaled(Prime - ((Prime - 1) / size)));
        for (int i = 0; i < size; i++)
            product[i] = Times(Times(product[i], other[i]), scale);

        // Transforming twice gives the coefficients back in the order 0, -1, -2, ….
        TransformFromBitReversed(product, roots);
        product.AsSpan(1).Reverse();
        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] TermByTerm(ReadOnlySpan<long> left, ReadOnlySpan<long> right)
    {
        var product = new long[left.Length + right.Length];
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length; j++)
                product[i + j] += left[i] * right[j];
        }

        return product;
    }

    /// <summary>For each power of two h, the entry h + i is the i-th power of a root of order 2h, scaled.</summary>
    private static long[] RootsOfUnity(int size)
    {
        var roots = new long[size];
        long root = Scaled((long)BigInteger.ModPow(PrimitiveRoot, (Prime - 1) / size, Prime));
        roots[size / 2] = Scaled(1);
        for (int i = (size / 2) + 1; i < size; i++)
            roots[i] = Times(roots[i - 1], root);
        for (int i = (size / 2) - 1; i > 0; i--)
            roots[i] = roots[2 * i];
        return roots;
    }

    /// <summary>The values at the roots of unity, in bit-reversed order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] Transformed(ReadOnlySpan<long> coefficients, long[] roots)
    {
        var values = new long[roots.Length];
        coefficients.CopyTo(values);
        for (int half = values.Length / 2; half > 0; half /= 2)
        {
            Cancellation.Check();
            for (int start = 0; start < values.Length; start += 2 * half)
            {
                for (int i = 0; i < half; i++)
                {
                    long low = values[start + i], high = values[start + half + i];
                    values[start + i] = Wrapped(low + high - Prime);
                    values[start + half + i] = Times(Wrapped(low - high), roots[half + i]);
                }
            }
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TransformFromBitReversed(long[] values, long[] roots)
    {
        for (int half = 1; half < values.Length; half *= 2)
        {
            Cancellation.Check();
            for (int start = 0; start < values.Length; start += 2 * half)
            {
                for (int i = 0; i < half; i++)
                {
                    long low = values[start + i], high = Times(values[start + half + i], roots[half + i]);
                    values[start + i] = Wrapped(low + high - Prime);
                    values[start + half + i] = Wrapped(low - high);
                }
            }
        }
    }

    /// <summary>The product divided by 2^64, which Montgomery's method finds without a division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Times(long x, long y)
    {
        ulong high = Math.BigMul((ulong)x, (ulong)y, out ulong low);
        return Wrapped((long)(high - Math.BigMul(low * unchecked((ulong)PrimeInverse), Prime, out _)));
    }

    /// <summary>A residue times 2^64, so that <see cref="Times"/> with it is the plain product.</summary>
    private static long Scaled(long x) => (long)(((Int128)x << 64) % Prime);

    /// <summary>Adds the prime to a negative number, without a branch that could not be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Wrapped(long x) => x + ((x >> 63) & Prime);
}
