namespace ChipScript.Engine;

/// <summary>Divisors taken from one graph to another.</summary>
public static class Carrying
{
    /// <summary>
    /// The same chips on the vertices of the same names. The other graph must have each that holds any.
    /// </summary>
    public static Divisor On(this Divisor divisor, Graph other)
    {
        var chips = new long[other.VertexCount];
        foreach (int v in divisor.Support)
        {
            int there = other.Find(divisor.Graph.NameOf(v));
            if (there < 0)
            {
                string held = divisor[v] == 1 ? "1 chip" : $"{divisor[v]} chips";
                throw new ChipFiringException(
                    $"the divisor has {held} on {divisor.Graph.Show(v)}, but the other graph has no such vertex");
            }

            chips[there] = divisor[v];
        }

        return new Divisor(chips, other);
    }
}
