using System.Numerics;

namespace ChipScript.Engine.Arithmetic;

/// <summary>Exact invariants of any matrix of ints, given as rows of one length.</summary>
internal static class IntegerMatrices
{
    /// <summary>The determinant of a square matrix.</summary>
    public static BigInteger Determinant(BigInteger[][] matrix)
    {
        var (rank, minor) = Eliminate(matrix);
        return rank == matrix.Length ? minor : 0;
    }

    /// <summary>The diagonal of the Smith normal form: not negative, and each entry dividing the next.</summary>
    public static BigInteger[] SmithDiagonal(BigInteger[][] matrix)
    {
        // The product of the entries that are not zero divides every largest minor, so they can be found modulo one.
        var (rank, minor) = Eliminate(matrix);
        var modulus = BigInteger.Abs(minor);
        var rows = Array.ConvertAll(matrix, row => Array.ConvertAll(row, entry => entry % modulus));
        var diagonal = new BigInteger[rows.Length == 0 ? 0 : Math.Min(rows.Length, rows[0].Length)];
        for (int k = 0; k < diagonal.Length; k++)
        {
            // Clearing the row may spoil the column, but only by making the pivot smaller.
            do
            {
                ClearColumn(rows, modulus);
                rows = Transposed(rows);
            }
            while (rows.Skip(1).Any(row => !row[0].IsZero));
            diagonal[k] = BigInteger.GreatestCommonDivisor(rows[0][0], modulus);
            rows = Array.ConvertAll(rows[1..], row => row[1..]);
        }

        MakeEachDivideTheNext(diagonal);
        diagonal.AsSpan(rank).Clear();
        return diagonal;
    }

    /// <summary>
    /// Bareiss's elimination, in which every entry is a minor and every division exact. Gives the rank and a largest
    /// minor that is not zero, which for a regular matrix is the determinant.
    /// </summary>
    private static (int Rank, BigInteger Minor) Eliminate(BigInteger[][] matrix)
    {
        var rows = Array.ConvertAll(matrix, row => row.ToArray());
        var previous = BigInteger.One;
        int rank = 0;
        int sign = 1;
        for (int column = 0; rank < rows.Length && column < rows[0].Length; column++)
        {
            int found = Array.FindIndex(rows, rank, row => !row[column].IsZero);
            if (found < 0)
                continue;
            if (found != rank)
                sign = -sign;
            (rows[rank], rows[found]) = (rows[found], rows[rank]);
            var pivots = rows[rank++];
            foreach (var row in rows.AsSpan(rank))
            {
                Cancellation.Check();
                for (int j = column + 1; j < row.Length; j++)
                    row[j] = ((row[j] * pivots[column]) - (row[column] * pivots[j])) / previous;
            }

            previous = pivots[column];
        }

        return (rank, sign * previous);
    }

    /// <summary>Leaves only the top entry in the first column, by steps of determinant 1 on pairs of rows.</summary>
    private static void ClearColumn(BigInteger[][] rows, BigInteger modulus)
    {
        var top = rows[0];
        foreach (var row in rows.Skip(1).Where(row => !row[0].IsZero))
        {
            Cancellation.Check();
            var (gcd, a, b) = Bezout(top[0], row[0]);
            var (c, d) = (-row[0] / gcd, top[0] / gcd);
            for (int j = 0; j < row.Length; j++)
            {
                var (x, y) = (top[j], row[j]);
                if (!b.IsZero)
                    top[j] = ((a * x) + (b * y)) % modulus;
                row[j] = ((c * x) + (d * y)) % modulus;
            }
        }
    }

    /// <summary>A greatest common divisor as ax + by, which is x itself if that divides y.</summary>
    public static (BigInteger Gcd, BigInteger A, BigInteger B) Bezout(BigInteger x, BigInteger y)
    {
        if (!x.IsZero && (y % x).IsZero)
            return (x, 1, 0);
        var current = (Remainder: x, Factor: BigInteger.One);
        var next = (Remainder: y, Factor: BigInteger.Zero);
        while (!next.Remainder.IsZero)
        {
            var quotient = BigInteger.DivRem(current.Remainder, next.Remainder, out var left);
            (current, next) = (next, (left, current.Factor - (quotient * next.Factor)));
        }

        return (current.Remainder, current.Factor, (current.Remainder - (current.Factor * x)) / y);
    }

    private static BigInteger[][] Transposed(BigInteger[][] rows) =>
        [.. Enumerable.Range(0, rows[0].Length).Select(j => Array.ConvertAll(rows, row => row[j]))];

    /// <summary>Z/a + Z/b is Z/gcd + Z/lcm.</summary>
    private static void MakeEachDivideTheNext(BigInteger[] orders)
    {
        for (int i = 0; i < orders.Length; i++)
        {
            for (int j = i + 1; j < orders.Length && !orders[i].IsOne; j++)
            {
                var gcd = BigInteger.GreatestCommonDivisor(orders[i], orders[j]);
                (orders[i], orders[j]) = (gcd, orders[i] / gcd * orders[j]);
            }
        }
    }
}
