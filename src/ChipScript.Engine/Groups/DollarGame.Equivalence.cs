using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Groups;

namespace ChipScript.Engine;

// On a directed graph, equivalence is decided in the sandpile group.
public static partial class DollarGame
{
    /// <summary>Whether firing moves lead from one divisor to the other.</summary>
    public static bool IsEquivalentTo(this Divisor divisor, Divisor other) => divisor.Graph.IsDirected
        ? DirectedEquivalence.Holds(divisor, other)
        : divisor.IsConfigurationEquivalentTo(other) && divisor.ExactDegree == other.ExactDegree;

    /// <summary>
    /// A script that leads to <paramref name="target"/>, or null if the two are not equivalent. On an undirected graph,
    /// it is the one with least entry 0.
    /// </summary>
    public static FiringScript? ScriptTo(this Divisor divisor, Divisor target)
    {
        if (divisor.Graph.IsDirected)
            return DirectedEquivalence.Script(divisor, target);
        var there = Reducer.WithScript<long>(divisor.Graph, divisor.Aligned(target), 0);
        var here = Reducer.WithScript(divisor.Graph, divisor.Chips, 0);
        bool equivalent = divisor.ExactDegree == target.ExactDegree && here.Chips.AsSpan().SequenceEqual(there.Chips);
        return equivalent
            ? FromZero(divisor.Graph, [.. here.Script.Zip(there.Script, (forth, back) => forth - back)])
            : null;
    }
}
