using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Exact numbers as floating point, which only pictures use.</summary>
internal static class Approximate
{
    private const int KeptBits = 64;

    /// <summary>Infinite if it is too large.</summary>
    public static double Value(Fraction x)
    {
        var (top, topShift) = Leading(x.Numerator);
        var (bottom, bottomShift) = Leading(x.Denominator);
        return Math.ScaleB(top / bottom, topShift - bottomShift);
    }

    public static double Logarithm(Fraction x) => BigInteger.Log10(x.Numerator) - BigInteger.Log10(x.Denominator);

    private static (double Digits, int Shift) Leading(BigInteger number)
    {
        int shift = (int)Math.Max(0, number.GetBitLength() - KeptBits);
        return ((double)(number >> shift), shift);
    }
}
