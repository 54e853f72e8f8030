using System.Buffers.Binary;
using System.Globalization;

namespace ChipScript.Language.Runtime;

/// <summary>
/// Multiplies, prints and reads ints in nearly linear time. <see cref="BigInteger"/> itself takes seconds to multiply
/// or read the largest, and many minutes to print them. Here a number is a list of limbs: large digits, lowest first.
/// </summary>
internal static class LargeInts
{
    private const long BinaryBase = 1 << 16;
    private const long DecimalBase = 1_000_000;
    private const int DigitsInLimb = 6;

    // Up to these sizes, BigInteger is as quick.
    private const int MostBitsMultipliedPlainly = 1 << 16;
    private const int MostBitsPrintedPlainly = 1 << 14;
    private const int MostDigitsReadPlainly = 50_000;

    private const int MostLimbsConvertedOneByOne = 32;

    public static BigInteger Multiply(BigInteger left, BigInteger right)
    {
        if (left.GetBitLength() <= MostBitsMultipliedPlainly || right.GetBitLength() <= MostBitsMultipliedPlainly)
            return left * right;
        long[] first = BinaryLimbs(left);
        long[] second = left == right ? first : BinaryLimbs(right);
        return left.Sign * right.Sign * FromBinaryLimbs(MultiplyAdd(first, second, [], BinaryBase));
    }

    public static BigInteger Power(BigInteger number, int exponent)
    {
        if (number.GetBitLength() * exponent <= MostBitsMultipliedPlainly)
            return BigInteger.Pow(number, exponent);
        var root = Power(number, exponent / 2);
        var square = Multiply(root, root);
        return exponent % 2 == 0 ? square : Multiply(square, number);
    }

    public static string Format(BigInteger number)
    {
        if (number.GetBitLength() <= MostBitsPrintedPlainly)
            return number.ToString();
        long[] limbs = ChangeBase(BinaryLimbs(number), BinaryBase, DecimalBase);
        var digits = new char[limbs.Length * DigitsInLimb];
        for (int i = 0; i < limbs.Length; i++)
            limbs[^(i + 1)].TryFormat(digits.AsSpan(i * DigitsInLimb), out _, "D6");
        return string.Concat(number.Sign < 0 ? "-" : "", digits.AsSpan().TrimStart('0'));
    }

    /// <summary>Reads digits, perhaps with a sign and with spaces around; null for any other text.</summary>
    public static BigInteger? Parse(string text)
    {
        if (text.Length <= MostDigitsReadPlainly)
            return BigInteger.TryParse(text, out var small) ? small : null;
        var signed = text.AsSpan().Trim();
        var digits = signed is ['+' or '-', .. var rest] ? rest : signed;
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
            return null;
        digits = digits.TrimStart('0');
        Ops.CheckBits((digits.Length - 1) * Math.Log2(10));
        var limbs = new long[(digits.Length + DigitsInLimb - 1) / DigitsInLimb];
        for (int i = 0, end = digits.Length; end > 0; i++, end -= DigitsInLimb)
            limbs[i] = long.Parse(digits[Math.Max(0, end - DigitsInLimb)..end], NumberStyles.None);
        var size = FromBinaryLimbs(ChangeBase(limbs, DecimalBase, BinaryBase));
        return signed[0] == '-' ? -size : size;
    }

    /// <summary>Converts short runs of limbs, and then joins neighbours until one run is left.</summary>
    private static long[] ChangeBase(long[] limbs, long from, long to)
    {
        long[] oldBase = Carried([from], to);
        long[][] runs = [.. limbs.Chunk(MostLimbsConvertedOneByOne).Select(ByHorner)];

        // What a run is worth beside the one below it.
        long[] weight = ByHorner([.. new long[MostLimbsConvertedOneByOne], 1]);
        while (runs.Length > 1)
        {
            Cancellation.Check();
            runs = [.. runs.Chunk(2).Select(Joined)];
            if (runs.Length > 1)
                weight = MultiplyAdd(weight, weight, [], to);
        }

        return runs.SingleOrDefault([]);

        long[] ByHorner(long[] run) =>
            Enumerable.Reverse(run).Aggregate((long[])[], (higher, limb) => MultiplyAdd(higher, oldBase, [limb], to));

        long[] Joined(long[][] pair) => pair is [var low, var high] ? MultiplyAdd(high, weight, low, to) : pair[0];
    }

    /// <summary>The addend must have no more limbs than the factors together.</summary>
    private static long[] MultiplyAdd(long[] left, long[] right, ReadOnlySpan<long> addend, long radix)
    {
        long[] sums = Convolution.Of(left, right);
        for (int i = 0; i < addend.Length; i++)
            sums[i] += addend[i];
        return Carried(sums, radix);
    }

    /// <summary>The same number with every limb below the radix, and no zeros at the top.</summary>
    private static long[] Carried(ReadOnlySpan<long> sums, long radix)
    {
        sums = sums.TrimEnd(0);
        var limbs = new List<long>(sums.Length + 2);
        long carry = 0;
        for (int i = 0; i < sums.Length || carry > 0; i++)
        {
            (carry, long limb) = Math.DivRem(carry + (i < sums.Length ? sums[i] : 0), radix);
            limbs.Add(limb);
        }

        return [.. limbs];
    }

    private static long[] BinaryLimbs(BigInteger number)
    {
        byte[] bytes = BigInteger.Abs(number).ToByteArray(isUnsigned: true);
        var limbs = new long[(bytes.Length + 1) / 2];
        for (int i = 0; i < bytes.Length; i++)
            limbs[i / 2] += (long)bytes[i] << (8 * (i % 2));
        return limbs;
    }

    private static BigInteger FromBinaryLimbs(long[] limbs)
    {
        var bytes = new byte[2 * limbs.Length];
        for (int i = 0; i < limbs.Length; i++)
            BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(2 * i), (ushort)limbs[i]);
        return new BigInteger(bytes, isUnsigned: true);
    }
}
