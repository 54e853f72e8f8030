using System.Numerics;

namespace ChipScript.Engine.Arithmetic;

/// <summary>
/// The Smith normal form of a square matrix of relations, with the change of generators. The order of the group kills
/// every element, so all arithmetic is modulo that order and no entry outgrows it.
/// </summary>
internal sealed class SmithForm
{
    private readonly BigInteger[][] rows;
    private readonly BigInteger modulus;

    public SmithForm(BigInteger[][] relations, BigInteger order)
    {
        modulus = order;
        rows = Array.ConvertAll(relations, row => Array.ConvertAll(row, entry => entry % order));
        int n = rows.Length;
        OldInNew = Identity(n);
        NewInOld = Identity(n);
        Diagonal = new BigInteger[n];
        for (int k = 0; k < n; k++)
        {
            while (!ClearCross(k) || !DividesRest(k))
                Cancellation.Check();
            Diagonal[k] = BigInteger.GreatestCommonDivisor(rows[k][k], modulus);
        }
    }

    /// <summary>The orders of the new generators, each dividing the next.</summary>
    public BigInteger[] Diagonal { get; }

    /// <summary>Row i is old generator i in terms of the new ones.</summary>
    public BigInteger[][] OldInNew { get; }

    /// <summary>Row i is new generator i in terms of the old ones.</summary>
    public BigInteger[][] NewInOld { get; }

    private static BigInteger[][] Identity(int n) =>
        [.. Enumerable.Range(0, n)
            .Select(i => Enumerable.Range(0, n).Select(j => i == j ? BigInteger.One : BigInteger.Zero).ToArray())];

    /// <summary>
    /// A matrix (a b; c d) of determinant 1 that takes (x, y) to (gcd, 0), and leaves x alone if it divides y.
    /// </summary>
    private static (BigInteger A, BigInteger B, BigInteger C, BigInteger D) Eliminator(BigInteger x, BigInteger y)
    {
        if (!x.IsZero && (y % x).IsZero)
            return (1, 0, -y / x, 1);
        BigInteger gcd = x, next = y, a = 1, nextA = 0;
        while (!next.IsZero)
        {
            var (quotient, remainder) = BigInteger.DivRem(gcd, next);
            (gcd, next, a, nextA) = (next, remainder, nextA, a - (quotient * nextA));
        }

        return (a, (gcd - (a * x)) / y, -y / gcd, x / gcd);
    }

    /// <summary>Clears column k and then row k; returns false if the second spoiled the first.</summary>
    private bool ClearCross(int k)
    {
        int n = rows.Length;
        for (int i = k + 1; i < n; i++)
        {
            if (rows[i][k].IsZero)
                continue;
            Cancellation.Check();
            var step = Eliminator(rows[k][k], rows[i][k]);
            for (int j = k; j < n; j++)
                Apply(step, ref rows[k][j], ref rows[i][j]);
        }

        for (int j = k + 1; j < n; j++)
        {
            if (rows[k][j].IsZero)
                continue;
            var step = Eliminator(rows[k][k], rows[k][j]);
            for (int i = 0; i < n; i++)
            {
                Apply(step, ref rows[i][k], ref rows[i][j]);
                Apply(step, ref OldInNew[i][k], ref OldInNew[i][j]);
                Apply((step.D, -step.C, -step.B, step.A), ref NewInOld[k][i], ref NewInOld[j][i]);
            }
        }

        return rows.Skip(k + 1).All(row => row[k].IsZero);
    }

    /// <summary>
    /// If the pivot fails to divide some later entry, adds that entry's row to row k, so that the next pivot is
    /// smaller.
    /// </summary>
    private bool DividesRest(int k)
    {
        var pivot = BigInteger.GreatestCommonDivisor(rows[k][k], modulus);
        if (pivot.IsOne
            || rows.Skip(k + 1).FirstOrDefault(row => row.Any(entry => !(entry % pivot).IsZero)) is not { } offender)
            return true;
        offender.CopyTo(rows[k], 0);
        rows[k][k] = pivot % modulus;
        return false;
    }

    private void Apply(
        (BigInteger A, BigInteger B, BigInteger C, BigInteger D) step, ref BigInteger x, ref BigInteger y)
    {
        if (!x.IsZero || !y.IsZero)
            (x, y) = (((step.A * x) + (step.B * y)) % modulus, ((step.C * x) + (step.D * y)) % modulus);
    }
}
