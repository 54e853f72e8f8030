namespace ChipScript.Drawing;

/// <summary>
/// Puts each label where it meets no label, vertex or edge, and is nearer to its own vertex than to any other.
/// </summary>
internal sealed class LabelPlacement
{
    private const int Directions = 24;
    private const int Rounds = 4;
    private const int MostPieces = 8000;

    // What each fault costs. One is what it costs to enlarge the figure by a step.
    private const double Overprint = 12;
    private const double Misleading = 5;
    private const double OnEdge = 2.5;

    private static readonly double[] Gaps = [0.035, 0.11, 0.2];

    private readonly Disc[] discs;
    private readonly Box[] discBoxes;
    private readonly (Point From, Point To, Box Box)[] pieces;
    private readonly List<Box> otherText;
    private readonly Point centre;

    /// <param name="discs">The vertices, with labels that have no place yet.</param>
    /// <param name="strands">The edges.</param>
    /// <param name="taken">Other text to keep clear of.</param>
    public LabelPlacement(Disc[] discs, List<Strand> strands, IEnumerable<Box> taken)
    {
        this.discs = discs;
        discBoxes = Array.ConvertAll(discs, disc => disc.Box);
        centre = Box.Of(discBoxes).Centre;
        var curves = strands.ConvertAll(strand => strand.Between(discs[strand.From].Place, discs[strand.To].Place));
        otherText = [.. taken];
        otherText.AddRange(strands.Zip(curves).Where(pair => pair.First.Label is not null)
            .Select(pair => Figure.LabelBox(pair.First, pair.Second)));

        // Among very many edges there is no free place to look for.
        pieces = [.. curves.SelectMany(curve => curve.Pieces()).Select(p => (p.From, p.To, Box.Of(p.From, p.To)))];
        pieces = pieces.Length > MostPieces ? [] : pieces;

        var spots = discs.Select((disc, v) => disc.Label is null ? [] : Spots(v)).ToArray();
        var chosen = Choose(spots);
        Labels = Array.ConvertAll(chosen, spot => spot?.Label);
    }

    public Label?[] Labels { get; }

    /// <summary>The cost of the faults that remain.</summary>
    public double Faults { get; private set; }

    /// <summary>How many labels overprint something or seem to be another vertex's. Meeting an edge is less.</summary>
    public int Blunders { get; private set; }

    /// <summary>Each label in turn takes its best spot, given where the others are, until none wants to move.</summary>
    private Spot?[] Choose(Spot[][] spots)
    {
        var reach = Array.ConvertAll(spots, own => Box.Of(own.Select(spot => spot.Box)));
        int[] labelled = [.. Enumerable.Range(0, spots.Length).Where(v => spots[v].Length > 0)
            .OrderBy(v => spots[v].Count(spot => spot.Faults == 0))];
        var rivals =
            labelled.ToDictionary(v => v, v => Array.FindAll(labelled, w => w != v && reach[v].Meets(reach[w])));
        var chosen = new Spot?[spots.Length];
        for (int round = 0; round < Rounds; round++)
        {
            Cancellation.Check();
            foreach (int v in labelled)
                chosen[v] = spots[v].MinBy(spot => spot.Faults + spot.Blemish + Clashes(v, spot));
            if (Array.TrueForAll(labelled, v => Clashes(v, chosen[v]!) == 0))
                break;
        }

        Faults = labelled.Sum(v => chosen[v]!.Faults + Clashes(v, chosen[v]!));
        Blunders = labelled.Count(v => chosen[v]!.Faults + Clashes(v, chosen[v]!) > OnEdge);
        return chosen;

        double Clashes(int v, Spot spot) => Overprint * rivals[v].Count(w => chosen[w]?.Box.Meets(spot.Box) == true);
    }

    private Spot[] Spots(int v)
    {
        var (disc, label) = (discs[v], discs[v].Label!);
        var around = Box.Around(disc.Place, disc.HalfWidth + (2 * label.HalfWidth), disc.Radius + Disc.Em).Grown(0.6);
        var nearDiscs = discs.Where((_, w) => w != v && discBoxes[w].Meets(around)).ToArray();
        var nearPieces = Array.FindAll(pieces, piece => piece.Box.Meets(around) && around.Meets(piece.From, piece.To));
        var nearLabels = otherText.FindAll(around.Meets);
        var outwards = disc.Place - centre + new Point(0.01, -0.02);
        return [.. from gap in Gaps
                   from i in Enumerable.Range(0, Directions)
                   select Rated(Point.OnCircle(1, (double)i / Directions), gap)];

        Spot Rated(Point direction, double gap)
        {
            var placed = Beside(disc, label, direction, gap);
            var box = placed.BoxAt(disc.Place);
            Box tight = box.Grown(0.015), loose = box.Grown(0.07);
            double faults = Overprint * nearLabels.Count(tight.Meets), nearest = double.MaxValue;
            foreach (var other in nearDiscs)
                nearest = Math.Min(nearest, other.DistanceTo(box));
            faults += nearest < 0.02 ? Overprint + Misleading : nearest < gap + 0.05 ? Misleading : 0;
            int touched = 0, grazed = 0;
            foreach (var (from, to, _) in nearPieces)
            {
                if (loose.Meets(from, to))
                    (touched, grazed) = (touched + (tight.Meets(from, to) ? 1 : 0), grazed + 1);
            }

            double byEdges = (0.15 * Math.Min(grazed, 3)) + (0.02 * touched);
            double byVertices = (3 * gap) + (nearest < gap + 0.15 ? 0.3 : 0);
            double blemish = byEdges + byVertices - (0.08 * direction.Dot(outwards) / outwards.Length);
            return new Spot(placed, box.Grown(0.02), faults + (touched > 0 ? OnEdge : 0), Math.Round(blemish, 6));
        }
    }

    /// <summary>Slides a label out from the middle of its vertex until there is a gap between them.</summary>
    private static Label Beside(Disc disc, Label label, Point direction, double gap)
    {
        int side = Math.Abs(direction.X) < 0.1 ? 0 : Math.Sign(direction.X);
        double inset = side * Math.Min(label.HalfWidth, Label.HalfHeight), near = 0, far = disc.HalfWidth + 1;
        for (int halving = 0; halving < 10; halving++)
        {
            double middle = (near + far) / 2;
            var centre = disc.Place + (middle * direction) + new Point((side * label.HalfWidth) - inset, 0);
            bool isClear = disc.DistanceTo(Box.Around(centre, label.HalfWidth, Label.HalfHeight)) >= gap;
            (near, far) = isClear ? (near, middle) : (middle, far);
        }

        return label with { Offset = (far * direction) - new Point(inset, 0), Side = side };
    }

    /// <summary>
    /// A place for a label, with its faults and, to choose among equals, what is merely less than ideal.
    /// </summary>
    private sealed record Spot(Label Label, Box Box, double Faults, double Blemish);
}
