using System.Runtime.CompilerServices;

namespace ChipScript.Engine.Arithmetic;

/// <summary>Arithmetic modulo an odd number below 2^63, in Montgomery's form: x is kept as x 2^64.</summary>
internal readonly struct PrimeField
{
    private const ulong Ceiling = 1UL << 62;

    // No composite below 2^64 passes the Miller-Rabin test to all of these bases (Sorenson and Webster).
    private static readonly long[] Bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

    private readonly ulong inverseInWords;
    private readonly ulong oneSquared;

    private PrimeField(ulong modulus)
    {
        Modulus = modulus;
        inverseInWords = modulus;
        while (inverseInWords * modulus != 1)
            inverseInWords *= 2 - (inverseInWords * modulus);
        One = (ulong.MaxValue % modulus) + 1;
        oneSquared = (ulong)((UInt128)One * One % modulus);
    }

    public ulong Modulus { get; }

    public ulong One { get; }

    /// <summary>The fields of the primes below 2^62, from the largest down.</summary>
    public static IEnumerable<PrimeField> Largest()
    {
        for (ulong odd = Ceiling - 1; ; odd -= 2)
        {
            var field = new PrimeField(odd);
            if (!Bases.Any(prime => odd % (ulong)prime == 0) && Bases.All(field.PassesMillerRabin))
                yield return field;
        }
    }

    /// <summary>The element for a number that is not negative.</summary>
    public ulong From(long number) => Multiply((ulong)number, oneSquared);

    public ulong ToNumber(ulong element) => Multiply(element, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b) => a - b + (Modulus & (ulong)((long)(a - b) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b)
    {
        ulong high = Math.BigMul(a, b, out ulong low);
        return Subtract(high, Math.BigMul(low * inverseInWords, Modulus, out _));
    }

    public ulong Inverse(ulong element) => Power(element, Modulus - 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Power(ulong element, ulong exponent)
    {
        ulong power = One;
        for (; exponent > 0; exponent >>= 1)
        {
            if ((exponent & 1) != 0)
                power = Multiply(power, element);
            element = Multiply(element, element);
        }

        return power;
    }

    private bool PassesMillerRabin(long number)
    {
        int twos = (int)ulong.TrailingZeroCount(Modulus - 1);
        ulong power = Power(From(number), (Modulus - 1) >> twos);
        if (power == One)
            return true;
        while (power != Modulus - One && --twos > 0)
            power = Multiply(power, power);
        return twos > 0;
    }
}
