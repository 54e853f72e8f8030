using static ChipScript.Drawing.Vectors;

namespace ChipScript.Drawing;

/// <summary>Lets a drawing settle under its <see cref="Forces"/>, by L-BFGS.</summary>
internal static class Relaxation
{
    private const int MostSteps = 600;
    private const int Memory = 6;
    private const int Patience = 4;
    private const long MostWork = 40_000_000;

    /// <summary>Settles a drawing without losing its symmetry, nor the shape of a frame, which may only grow.</summary>
    public static Sketch Of(Graph graph, Sketch start, Forces forces, IReadOnlyList<int>? frame = null)
    {
        var points = frame is null ? Point.Centred(start.Points) : [.. start.Points];
        start.Symmetry.Impose(points);
        points = AtBestSize(Point.Scaled(points, 1 / start.EdgeLength), forces);
        Point[] shape = [.. frame?.Select(v => points[v]) ?? []];
        return new Sketch(graph, Settled(points, forces, move =>
        {
            start.Symmetry.Impose(move);
            if (frame is null)
                return;
            double growth = frame.Select((v, i) => move[v].Dot(shape[i])).Sum() / Dot(shape, shape);
            foreach (var (i, v) in frame.Index())
                move[v] = growth * shape[i];
        }));
    }

    /// <param name="points">Where the vertices start.</param>
    /// <param name="forces">What moves them.</param>
    /// <param name="restrict">Projects a move onto those that are allowed.</param>
    public static Point[] Settled(Point[] points, Forces forces, Action<Point[]> restrict)
    {
        List<(Point[] Move, Point[] Change, double Product)> history = [];
        long limit = forces.Work + MostWork;
        double energy = forces.Energy(points);
        Point[] gradient = [.. forces.Gradient];
        restrict(gradient);
        for (int step = 0, idle = 0; step < MostSteps && idle < Patience && forces.Work < limit; step++)
        {
            Cancellation.Check();
            var move = Direction(gradient, forces.Stiffness, history, restrict);
            if (Descend(points, move, energy, forces) is not var (next, lower))
            {
                // What was learnt on the way may no longer hold.
                idle = history.Count == 0 ? Patience : idle;
                history.Clear();
                energy = forces.Energy(points);
                continue;
            }

            Point[] nextGradient = [.. forces.Gradient];
            restrict(nextGradient);
            Point[] moved = Sum(next, -1, points), change = Sum(nextGradient, -1, gradient);
            if (Dot(moved, change) is > 0 and var product)
                history.Add((moved, change, product));
            if (history.Count > Memory)
                history.RemoveAt(0);
            idle = energy - lower < 1e-6 * energy ? idle + 1 : 0;
            points = next;
            gradient = nextGradient;
            energy = lower;
        }

        return points;
    }

    private static Point[] AtBestSize(Point[] points, Forces forces)
    {
        // A start in which most vertices are packed into a speck would make every pair a close one.
        var box = Box.Of(points);
        points = Point.Scaled(points, Math.Max(1, Math.Sqrt(points.Length) / Math.Max(box.Width, box.Height)));
        for (double energy = forces.Energy(points), size = 1; size < 30; size *= 1.5)
        {
            var larger = Point.Scaled(points, 1.5);
            double next = forces.Energy(larger);
            if (!(next < energy))
                break;
            points = larger;
            energy = next;
        }

        return points;
    }

    private static (Point[] Points, double Energy)? Descend(Point[] points, Point[] move, double energy, Forces forces)
    {
        double part = forces.SafePart(points, move);
        for (int tries = 0; tries < 12; tries++, part /= 3)
        {
            var next = Sum(points, part, move);
            if (forces.Energy(next) is var lower && lower < energy)
                return (next, lower);
        }

        return null;
    }

    private static Point[] Direction(
        Point[] gradient,
        double[] stiffness,
        List<(Point[] Move, Point[] Change, double Product)> history,
        Action<Point[]> restrict)
    {
        var direction = Point.Scaled(gradient, -1);
        var shares = new double[history.Count];
        for (int i = history.Count - 1; i >= 0; i--)
        {
            shares[i] = Dot(history[i].Move, direction) / history[i].Product;
            direction = Sum(direction, -shares[i], history[i].Change);
        }

        for (int v = 0; v < direction.Length; v++)
            direction[v] = 1 / stiffness[v] * direction[v];
        restrict(direction);
        foreach (var (i, (move, change, product)) in history.Index())
            direction = Sum(direction, shares[i] - (Dot(change, direction) / product), move);
        return direction;
    }
}
