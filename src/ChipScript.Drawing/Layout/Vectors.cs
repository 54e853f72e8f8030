using System.Runtime.CompilerServices;

namespace ChipScript.Drawing;

/// <summary>A point for each vertex, taken as one long vector.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(Point[] first, Point[] second)
    {
        double sum = 0;
        for (int v = 0; v < first.Length; v++)
            sum += first[v].Dot(second[v]);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Point[] Sum(Point[] first, double factor, Point[] second)
    {
        var sum = new Point[first.Length];
        for (int v = 0; v < sum.Length; v++)
            sum[v] = first[v] + (factor * second[v]);
        return sum;
    }
}
