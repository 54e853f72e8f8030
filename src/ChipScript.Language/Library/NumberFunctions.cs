using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class NumberFunctions
{
    [Builtin(
        "The exact quotient. A decimal such as 0.25 is a fraction too.",
        "print fraction(158, 200), 0.25*6",
        "79/100 3/2")]
    public static Fraction Fraction(BigInteger a, BigInteger b) => Runtime.Fraction.Of(a, b);

    [Builtin("The number that a text spells.", """fraction("-3/4") + fraction("0.5")""", "-1/4")]
    public static Fraction Fraction(string text) => Runtime.Fraction.Parse(text)
        ?? throw new ChipFiringException(
            $"{Formats.Line.Excerpt(text)} is not a number such as 3, 3/4 or 0.75, of at most a million digits");

    [Builtin(
        "The number with so many digits after the point. A half is rounded away from 0.",
        "decimal(fraction(2, 3), 3)",
        "0.667")]
    public static string Decimal(Fraction x, int digits)
    {
        var scale = Ops.Power(10, Families.AtLeast(digits, 0, "the number of digits"));
        var scaled = LargeInts.Multiply(BigInteger.Abs(x.Numerator), scale);
        var rounded = ((2 * scaled) + x.Denominator) / (2 * x.Denominator);
        string text = LargeInts.Format(rounded).PadLeft(digits + 1, '0');
        string sign = x.Numerator.Sign < 0 && !rounded.IsZero ? "-" : "";
        return sign + (digits == 0 ? text : text.Insert(text.Length - digits, "."));
    }

    [Builtin("The int that a text spells.", """int("42") + 1""", "43")]
    public static BigInteger Int(string text) => LargeInts.Parse(text.Replace('\u2212', '-'))
        ?? throw new ChipFiringException($"{Formats.Line.Excerpt(text)} is not a whole number");

    [Builtin("The number that names a vertex.", "[int(v) + 1 for v in vertices(path(2))]", "[1, 2]")]
    public static BigInteger Int(Vertex v) => Int(v.Name);

    [Builtin("The numerator in lowest terms, with the sign.", "numerator(-0.75)", "-3")]
    public static BigInteger Numerator(Fraction x) => x.Numerator;

    [Builtin("The denominator in lowest terms, which is positive.", "denominator(-0.75)", "4")]
    public static BigInteger Denominator(Fraction x) => x.Denominator;

    [Builtin("The greatest int that is at most x.", "floor(-2.5)", "-3")]
    public static BigInteger Floor(Fraction x) => x.Floor;

    [Builtin("The least int that is at least x.", "ceil(fraction(7, 2))", "4")]
    public static BigInteger Ceil(Fraction x) => -(-x).Floor;

    [Builtin("The absolute value.", "abs(-3)", "3")]
    public static BigInteger Abs(BigInteger x) => BigInteger.Abs(x);

    [Builtin("The absolute value of a fraction.", "abs(-0.5)", "1/2")]
    public static Fraction Abs(Fraction x) => x.Numerator.Sign < 0 ? -x : x;

    [Builtin("The exact average of a list of ints.", "mean([1, 2, 4])", "7/3")]
    public static Fraction Mean(Seq<BigInteger> xs) => Mean(xs.Select(x => new Fraction(x)));

    [Builtin("The average of a list of fractions.", "mean([0.5, 1])", "3/4")]
    public static Fraction Mean(Seq<Fraction> xs) => Mean(xs.AsEnumerable());

    [Builtin("The product of a list of ints; 1 if it is empty.", "product(jacobian(petersen()))", "2000")]
    public static BigInteger Product(Seq<BigInteger> xs)
    {
        if (xs.Holds(0))
            return 0;

        // Multiplying numbers of like size is far quicker than going from left to right.
        var partial = new Stack<BigInteger>();
        double bits = 0;
        foreach (var x in xs)
        {
            Ops.CheckBits(bits += BigInteger.Log(BigInteger.Abs(x), 2));
            var factor = x;
            while (partial.TryPeek(out var last) && last.GetBitLength() <= factor.GetBitLength())
                factor = LargeInts.Multiply(factor, partial.Pop());
            partial.Push(factor);
        }

        return partial.Aggregate(BigInteger.One, LargeInts.Multiply);
    }

    [Builtin("The product of a list of fractions.", "product([0.5, 0.5, 3])", "3/4")]
    public static Fraction Product(Seq<Fraction> xs) => xs.Aggregate(new Fraction(1), Ops.Multiply);

    [Builtin("The greatest common divisor, which is never negative.", "gcd(12, -18)", "6")]
    public static BigInteger Gcd(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b);

    [Builtin("The greatest common divisor of a list; 0 if it is empty.", "gcd([12, 18, 8])", "2")]
    public static BigInteger Gcd(Seq<BigInteger> xs) => xs.Aggregate(BigInteger.Zero, Gcd);

    [Builtin("The least common multiple, which is never negative.", "lcm(4, 6)", "12")]
    public static BigInteger Lcm(BigInteger a, BigInteger b) =>
        a.IsZero ? 0 : BigInteger.Abs(Ops.Multiply(a, b / Gcd(a, b)));

    [Builtin("The least common multiple of a list; 1 if it is empty.", "lcm(1..6)", "60")]
    public static BigInteger Lcm(Seq<BigInteger> xs)
    {
        if (xs is RangeSeq range)
        {
            if (range.Holds(0))
                return 0;

            // Each of 1 to k divides one of any k consecutive ints, and for large k their lcm is close to e^k.
            Ops.CheckBits(0.99 * Math.Log2(Math.E) * (double)range.Length);
        }

        return xs.Aggregate(BigInteger.One, Lcm);
    }

    [Builtin(
        "The binomial coefficient \"n choose k\", which is n(n - 1)…(n - k + 1) / k! for any int n, and 0 for a "
        + "negative k.",
        "binomial(10, 3)",
        "120")]
    public static BigInteger Binomial(BigInteger n, BigInteger k)
    {
        if (n.Sign < 0 && k.Sign >= 0)
            return (k.IsEven ? 1 : -1) * Binomial(k - n - 1, k);
        if (k.Sign < 0 || k > n)
            return 0;
        k = BigInteger.Min(k, n - k);
        Ops.CheckBits(k.IsZero ? 0 : (double)k * BigInteger.Log(n, 2));
        return Product(Ops.Range(n - k + 1, n)) / Factorial(k);
    }

    [Builtin("The product of the ints from 1 to n.", "factorial(20)", "2432902008176640000")]
    public static BigInteger Factorial(BigInteger n)
    {
        if (n.Sign < 0)
            throw new ChipFiringException(
                $"the factorial needs a number that is at least 0, but this is {Ops.Brief(n)}");

        // By Stirling, n! is at least (n/e)^n.
        Ops.CheckBits(n.IsZero ? 0 : (double)n * (BigInteger.Log(n, 2) - Math.Log2(Math.E)));
        return Product(Ops.Range(1, n));
    }

    [Builtin("The square root, rounded down.", "isqrt(99)", "9")]
    public static BigInteger Isqrt(BigInteger n)
    {
        if (n.Sign < 0)
            throw new ChipFiringException($"{Ops.Brief(n)} is negative, so it has no square root");
        if (n < 4)
            return n.Sign;

        // Newton's method falls to the root from above, and the root of the upper half is a close start.
        int shift = Math.Max(1, (int)n.GetBitLength() / 4);
        var root = (Isqrt(n >> (2 * shift)) + 1) << shift;
        for (; root * root > n; root = (root + (n / root)) / 2)
            Cancellation.Check();
        return root;
    }

    private static Fraction Mean(IEnumerable<Fraction> xs)
    {
        Fraction sum = default;
        long count = 0;
        foreach (var x in xs)
        {
            Cancellation.Check();
            sum = sum.Plus(x);
            count++;
        }

        return count > 0 ? sum.Times(Fraction(1, count)) : throw new ChipFiringException("the list is empty");
    }
}
