using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.BrillNoether.Blocks;

/// <summary>
/// A divisor on a block and on some of the subtrees below it, up to chips on the block's top. All that the rest of the
/// graph can see of it is <see cref="LeastDegrees"/>. For if k chips are taken from a subtree, chips cross its top
/// freely, and it stays winnable, however they are taken, just if it is brought to its least degree for rank k. So the
/// block must survive that demand at the subtree's top.
/// </summary>
internal sealed class Gluing
{
    private readonly BlockClasses classes;
    private readonly int mostRank;

    // The ways of taking chips from the subtrees, by the class that their demands leave the block in, and by how many
    // are taken.
    private readonly Dictionary<(BlockClass Class, int Taken), Demand> demands = [];

    /// <summary>The block alone. The class is what it has when each subtree is at its least winnable degree.</summary>
    public Gluing(BlockNode block, BlockClasses classes, BlockClass start, int mostRank)
    {
        Block = block;
        Start = start;
        this.classes = classes;
        this.mostRank = mostRank;
        demands[(start, 0)] = new Demand(0, null, null, 0);
    }

    private Gluing(Gluing before, int vertex, Gluing child)
    {
        Block = before.Block;
        Start = before.Start;
        Children = [.. before.Children, child];
        classes = before.classes;
        mostRank = before.mostRank;
        long[] needs = child.LeastDegrees;
        foreach (var ((start, taken), demand) in before.demands)
        {
            var left = start;
            for (int more = 0; taken + more <= mostRank && classes.Effort.TrySpend(1); more++)
            {
                left = more == 0 ? start : classes.Without(left, vertex, needs[more] - needs[more - 1]);
                long chips = checked(demand.Chips + needs[more]);
                if (!demands.TryGetValue((left, taken + more), out var dearest) || chips > dearest.Chips)
                    demands[(left, taken + more)] = new Demand(chips, demand, child, more);
            }
        }
    }

    public BlockNode Block { get; }

    public BlockClass Start { get; }

    public Gluing[] Children { get; } = [];

    /// <summary>
    /// For each rank from 0, the least degree at which the divisor has it. It means nothing once the effort is spent.
    /// </summary>
    public long[] LeastDegrees => field ??= WorkOutLeastDegrees();

    public Gluing With(int vertex, Gluing child) => new(this, vertex, child);

    /// <summary>
    /// Adds at most <paramref name="rank"/> chips whose loss leaves the divisor unwinnable below its degree for that
    /// rank.
    /// </summary>
    public void AddRemoval(int rank, long[] removal)
    {
        for (var pending = new Stack<(Gluing, int)>([(this, rank)]); pending.TryPop(out var next);)
        {
            var (gluing, count) = next;
            var ((left, taken), dearest) = gluing.demands.Where(way => way.Key.Taken <= count)
                .MaxBy(way => way.Value.Chips + gluing.classes.LeastDegree(way.Key.Class, count - way.Key.Taken));
            var inBlock = gluing.classes.Removal(left, count - taken);
            for (int i = 0; i < gluing.Block.Vertices.Length; i++)
                removal[gluing.Block.Vertices[i]] += inBlock[i];
            for (var demand = dearest; demand.Child is not null; demand = demand.Earlier!)
            {
                if (demand.Taken > 0)
                    pending.Push((demand.Child, demand.Taken));
            }
        }
    }

    private long[] WorkOutLeastDegrees()
    {
        Cancellation.Check();
        var degrees = new long[mostRank + 1];
        foreach (var ((left, taken), demand) in demands)
        {
            for (int rank = taken; rank <= mostRank && !classes.Effort.IsSpent; rank++)
                degrees[rank] =
                    Math.Max(degrees[rank], checked(demand.Chips + classes.LeastDegree(left, rank - taken)));
            classes.Effort.TrySpend(1 + ((mostRank - taken) / 16));
        }

        return degrees;
    }

    /// <summary>The chips that the subtrees demand in all, and how many are taken from the last of them.</summary>
    private sealed record Demand(long Chips, Demand? Earlier, Gluing? Child, int Taken);
}
