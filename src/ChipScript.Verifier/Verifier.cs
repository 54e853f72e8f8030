#:property CheckForOverflowUnderflow=true
#:property Optimize=true
#:property PublishAot=false
// Checks a certificate of a gonality or a rank:  dotnet run --file Verifier.cs -- CERTIFICATE
// The manual's page on certificates proves each rule. Arithmetic is checked: an overflow is a refusal.
using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using static ChipScript.Verifier.Refusal;

namespace ChipScript.Verifier;

internal static class Referee {
    public static int Main(string[] paths) {
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true); // Notice a cut gzip file.
        try {
            Console.WriteLine($"verified: {Join([.. paths.Select(path => Check(path, Open(path)))])}");
            return 0;
        } catch (Exception error) when (error is Refusal or SystemException) {
            Console.Error.WriteLine($"not verified: {error.Message}");
            return 1;
        }
    }

    /// <summary>Checks every step of one file. If that is a part, its claim still rests on the other parts.</summary>
    public static Theorem Check(string name, Stream stream) {
        var input = new Input(stream);
        try {
            Require(input.Expect("chipscript certificate").Number() == 1, "this verifier reads version 1 only");
            var theorem = new Theorem(input);
            Require(input.Expect("end").Next < 0, "there is text after the end");
            return theorem;
        } catch (Exception error) when (error is Refusal or OverflowException or InvalidDataException) {
            throw new Refusal($"{name}:{input.Line}: {error.Message}");
        }
    }

    /// <summary>What one whole certificate proves, or all the parts of one together.</summary>
    public static Theorem Join(Theorem[] parts) {
        Require(parts.Length > 0, "name a certificate, or - for standard input");
        Require(parts.DistinctBy(part => $"{part} {part.Share.Tasks}").Count() == 1, "these are different proofs");
        int missing = Enumerable.Range(1, parts.Length + 1).Except(parts.Select(part => part.Share.Index)).First();
        Require(missing > parts[0].Share.Count, $"part {missing}/{parts[0].Share.Count} is missing");
        return parts[0];
    }

    private static Stream Open(string path) =>
        path == "-" ? Console.OpenStandardInput()
        : Path.GetExtension(path) == ".gz" ? new GZipStream(File.OpenRead(path), CompressionMode.Decompress)
        : File.OpenRead(path);
}

/// <summary>A graph and a claim about it. Making one reads its proof, and fails unless that holds.</summary>
internal sealed class Theorem {
    public readonly Multigraph Graph;
    public readonly long[]? Divisor; // Whose rank the claim is about; null if it is about a gonality.
    public readonly long Rank; // Which gonality.
    public readonly string Relation;
    public readonly long Value;
    public (int Index, int Count, string Tasks) Share = (1, 1, ""); // Which part of a split proof this is.

    public Theorem(Input input) {
        Graph = new Multigraph(input);
        if (input.Expect("claim").Accept("gonality"))
            Rank = input.Number(least: 0);
        else
            Divisor = input.Expect("rank").Numbers(Graph.Size);
        Relation = input.Accept("<") ? "<=" : input.Accept(">") ? ">=" : "=";
        Value = input.Expect("=").Number();
        if (Divisor is not null) {
            CheckRank(input, Divisor, Value, atMost: Relation != ">=", atLeast: Relation != "<=");
            return;
        }
        if (Relation != ">=") {
            long[] witness = input.Expect("witness").Numbers(Graph.Size);
            Require(witness.Sum() <= Value, "the witness has more chips than the claim allows");
            CheckRank(input, witness, Rank, atMost: false, atLeast: true);
        }
        if (Relation != "<=")
            CheckNoDivisor(input, Value - 1, Rank);
    }

    public string Claim => (Divisor is not null ? "rank(D)" : Rank == 1 ? "gonality(G)" : $"gonality(G, rank: {Rank})")
        + $" {Relation} {Value}";

    public override string ToString() =>
        $"{Claim}\nG = {Graph}{(Divisor is null ? "" : $"\nD = [{string.Join(", ", Divisor)}]")}";

    private void CheckRank(Input input, long[] chips, long rank, bool atMost, bool atLeast) {
        if (input.Accept("dual")) { // Riemann-Roch: rank(K - D) = rank(D) - (deg D - g + 1).
            rank -= chips.Sum() - Graph.Genus + 1;
            chips = [.. chips.Select((count, v) => Graph.Edges[v].Sum(edge => edge.Count) - 2 - count)];
        }
        if (atMost) {
            long[] taken = input.Expect("remove").Numbers(Graph.Size, least: 0);
            long[] rest = [.. chips.Zip(taken, (count, loss) => count - loss)];
            Require(taken.Sum() <= rank + 1, "more chips are removed than the claim allows");
            if (rest.Sum() >= 0) {
                rest = Graph.Move(rest, input.Expect("move").Numbers(Graph.Size));
                Require(rest[0] < 0 && rest[1..].All(count => count >= 0) && Graph.BurnsAll(rest, 0),
                    "what is left is not a reduced divisor in debt");
            }
        }
        if (atLeast && rank >= 0) {
            if (input.Accept("move"))
                chips = Graph.Move(chips, input.Numbers(Graph.Size));
            Require(chips.Min() >= 0, "the divisor is in debt");
            new Search(Graph, input.Expect("search"), rank: 0, part: 1, parts: 1).Start(chips, budget: rank);
        }
    }

    private void CheckNoDivisor(Input input, long degree, long rank) {
        if (degree < rank + Math.Min(rank, Graph.Genus)) // Clifford's theorem, and Riemann-Roch.
            return;
        if (input.Accept("dual"))
            (degree, rank) = ((2 * Graph.Genus) - 2 - degree, rank - (degree - Graph.Genus + 1));
        Require(rank >= 1, "a divisor of that degree and rank exists");
        int parts = input.Accept("parts") ? (int)input.Number(2, int.MaxValue) : 1;
        int part = parts > 1 ? (int)input.Number(1, parts) : 1;
        int first = input.Expect("search").Vertex(Graph.Size);
        var search = new Search(Graph, input, rank, part, parts);
        search.Start([.. Enumerable.Range(0, Graph.Size).Select(v => v == first ? rank : 0)], budget: degree - rank);
        Share = (part, parts, parts == 1 ? "" : $"{parts} {first} {rank} {Convert.ToHexString(search.Tasks)}");
    }
}

/// <summary>
/// Shows that no effective X within a budget gives D + X the rank; or, if that is 0, makes D - X unwinnable.
/// A node has placed a part P of X, and proves it dead: no such X covers P.
/// </summary>
internal sealed class Search(Multigraph graph, Input input, long rank, int part, int parts) {
    private const long MostBytes = 1 << 30;
    private readonly int n = graph.Size;
    private readonly List<long[]> lemmas = []; // Dead divisors, each until the node that branched on it ends.
    private readonly HashSet<string> kept = []; // Dead classes, until the search ends.
    private readonly Dictionary<long, int[]> symmetries = [];
    private readonly Fire outermost = new(graph);
    private long tasks, lastingBytes, passingBytes;
    private bool inTask;

    public byte[] Tasks { get; private set; } = []; // A digest of the tasks, in order.

    public void Start(long[] chips, long budget) =>
        Prove(new Node(chips, new long[n], [.. Enumerable.Repeat(budget, n)], budget));

    private void Prove(Node node) {
        var (lemmasBefore, bytesBefore) = (lemmas.Count, passingBytes);
        Hold(ref passingBytes, 200 + (32L * n));
        while (!StepEndsNode(ref node)) { }
        if (!input.Accept("!"))
            input.Expect(";");
        else if (graph.ClassOf(node.Chips) is var name && kept.Add(name))
            Hold(ref lastingBytes, 64 + (2L * name.Length));
        lemmas.RemoveRange(lemmasBefore, lemmas.Count - lemmasBefore);
        passingBytes = bytesBefore;
    }

    private bool StepEndsNode(ref Node node) {
        switch (input.Letter()) {
            case 't': // Try one more chip on a vertex.
                Branch(node, node.With(input.Vertex(n), 1));
                return false;
            case 'c': // Cite a lemma.
                int lacking = node.Learn(lemmas[(int)input.Number(0, lemmas.Count - 1)]);
                Require(lacking <= 1, "the lemma needs more chips on several vertices");
                return lacking == 0;
            case 'e': // Go on with an equivalent divisor.
                long[] other = input.Numbers(n, least: 0);
                Require(graph.ClassOf(other) == graph.ClassOf(node.Chips), "the divisor is not equivalent");
                node = node with { Chips = other };
                return false;
            case 'y': // Give a symmetry a number.
                long number = input.Number(least: 1);
                Hold(ref lastingBytes, symmetries.ContainsKey(number) ? 0 : 64 + (4L * n));
                symmetries[number] = graph.ReadAutomorphism(input);
                return false;
            case 'k': // The class, or an image of it, is known to be dead.
                long[] image = [.. node.Chips];
                int[]? symmetry = null;
                Require(!input.HasNumber || symmetries.TryGetValue(input.Number(), out symmetry), "no such symmetry");
                for (int v = 0; symmetry is not null && v < n; v++)
                    image[symmetry[v]] = node.Chips[v];
                Require(kept.Contains(graph.ClassOf(image)), "the class is not known to be dead");
                return true;
            case 'a': // A task: one part proves it, and the others assume it.
                Require(!inTask, "a task lies inside a task");
                if (parts > 1)
                    Tasks = SHA256.HashData([.. Tasks, .. Encoding.ASCII.GetBytes(string.Join(' ', node.Placed))]);
                inTask = tasks++ % parts == part - 1;
                if (inTask)
                    Prove(node with { Room = [.. node.Room] });
                inTask = false;
                return true;
            case 'f' when rank > 0:
                RefuteByFire(node);
                return true;
            case 'j' when rank == 0:
                RefuteByJumps(node);
                return true;
            default:
                throw new Refusal("expected a step");
        }
    }

    /// <summary>D + P - E cannot bring a chip to the source. So X has one there, or pays for a set to fire.</summary>
    private void RefuteByFire(Node node) {
        long[] chips = [.. node.Chips];
        long rankLeft = rank;
        int source = input.Vertex(n);
        while (input.HasNumber) {
            int v = input.Vertex(n);
            Require(--rankLeft > 0 && graph.Gather(chips, v, 1), "too many chips are taken");
            chips[v]--;
        }
        Require(!graph.Gather(chips, source, 1), "a chip can reach the source of the fire");
        if (node.Budget < rankLeft) // A chip raises the rank by at most one.
            return;
        List<long[]> branches = [node.With(source, 1)];
        Split(outermost.Light(node, chips, source), node, source, branches);
        foreach (long[] branch in branches.OrderBy(Enumerable.Sum))
            Branch(node, branch);
    }

    /// <summary>Each split guards a vertex, in a copy of the fire, and then goes on with that vertex burnt.</summary>
    private void Split(Fire fire, Node node, int source, List<long[]> branches) {
        Hold(ref passingBytes, 16L * n);
        for (bool ended = false; !ended && fire.Spread();) {
            int step = input.Letter();
            ended = step != 'g';
            if (step == 'g') {
                int vertex = input.Vertex(n);
                Split(fire.Copy().Guard(vertex), node, source, branches);
                fire.Burn(vertex);
            } else if (step == 'l') { // What is owed becomes a branch.
                branches.Add(fire.WithOwed(node.Placed));
                Hold(ref passingBytes, 64 + (8L * n));
            } else if (step == 'u') { // X is reduced at the source, and so is whatever it covers.
                Require(!graph.BurnsAll(fire.WithOwed(new long[n]), source), "what is owed is reduced");
            } else {
                Require(step == 'h', "expected a step of the fire");
                CheckThreats(fire);
            }
        }
        passingBytes -= 16L * n;
    }

    /// <summary>Each of several disjoint threats to the guarded vertices costs X a chip of its own.</summary>
    private void CheckThreats(Fire fire) {
        var used = new bool[n];
        for (long threats = 0; threats <= fire.Spare; threats++) {
            var trial = fire.Copy();
            while (input.HasNumber) {
                int v = input.Vertex(n);
                Require(!used[v] && trial.Slack[v] < 0, "a vertex of a threat is used already, or does not catch");
                used[v] = true;
                trial.Burn(v);
            }
            Require(input.Accept(",") && trial.Spare < fire.Spare, "a threat costs nothing");
        }
    }

    /// <summary>To make effective chips unwinnable, X must take from some vertex more than it has.</summary>
    private void RefuteByJumps(Node node) {
        long[] walker = [.. node.Chips];
        foreach (int v in graph.Order)
            if (node.Chips[v] + 1 == node.Budget && node.Budget <= node.Room[v])
                Require(graph.Gather(walker, v, node.Budget), "taking chips leaves an unwinnable divisor");
        var jumps = Enumerable.Range(0, n).Where(v => node.Chips[v] + 1 < node.Budget);
        foreach (int v in jumps.OrderBy(v => node.Chips[v]))
            Branch(node, node.With(v, node.Chips[v] + 1));
    }

    /// <summary>Shows that a divisor above P is dead. Unless it exceeds the budget or a room, a node follows.</summary>
    private void Branch(Node node, long[] placed) {
        long[] chips = [.. node.Chips], room = [.. node.Room];
        long budget = node.Budget;
        for (int v = 0; v < n; v++) {
            room[v] -= placed[v] - node.Placed[v];
            budget -= placed[v] - node.Placed[v];
            if (room[v] < 0 || budget < 0)
                return;
        }
        for (int v = 0; v < n; v++) {
            long more = placed[v] - node.Placed[v];
            Require(rank > 0 || graph.Gather(chips, v, more), "taking chips leaves an unwinnable divisor");
            chips[v] += rank > 0 ? more : -more;
        }
        Prove(new Node(chips, placed, room, budget));
        if (node.Learn(placed) > 1)
            lemmas.Add(placed);
    }

    private void Hold(ref long account, long bytes) {
        account += bytes;
        Require(lastingBytes + passingBytes <= MostBytes && RuntimeHelpers.TryEnsureSufficientExecutionStack(),
            "the proof needs more memory than this verifier allows");
    }
}

/// <param name="Chips">An effective divisor equivalent to D + P, or to D - P.</param>
/// <param name="Placed">P.</param>
/// <param name="Room">For each vertex, P with more chips added there than this is dead.</param>
/// <param name="Budget">How many more chips X may have.</param>
internal sealed record Node(long[] Chips, long[] Placed, long[] Room, long Budget) {
    public long[] With(int vertex, long count) {
        long[] placed = [.. Placed];
        placed[vertex] += count;
        return placed;
    }

    /// <summary>On how many vertices P falls short of a dead divisor. If on just one, that limits its room.</summary>
    public int Learn(long[] dead) {
        int lacking = 0, last = 0;
        for (int v = 0; v < dead.Length; v++)
            if (Placed[v] < dead[v])
                (lacking, last) = (lacking + 1, v);
        if (lacking == 1)
            Room[last] = Math.Min(Room[last], dead[last] - Placed[last] - 1);
        return lacking;
    }
}

/// <summary>Of a set that X makes legal to fire: burnt vertices are outside it, and guarded ones inside.</summary>
internal sealed class Fire(Multigraph graph) {
    private enum State : byte { Open, Burnt, Guarded }
    private readonly State[] state = new State[graph.Size];
    public readonly long[] Slack = new long[graph.Size]; // Chips, less edges to burnt vertices.
    private readonly List<int> front = []; // Includes each unburnt vertex whose slack is negative.
    private long[] chips = [], room = [];
    private long unburntChips;
    private Fire? copy; // One copy is in use at a time, so its memory serves again.
    public long Spare; // The budget, less what the guarded vertices owe.

    public Fire Light(Node node, long[] start, int source) {
        (chips, room, unburntChips, Spare) = (start, node.Room, start.Sum(), node.Budget);
        Array.Clear(state);
        start.CopyTo(Slack);
        front.Clear();
        Burn(source);
        return this;
    }

    public Fire Copy() {
        copy ??= new Fire(graph);
        (copy.chips, copy.room, copy.unburntChips, copy.Spare) = (chips, room, unburntChips, Spare);
        state.CopyTo(copy.state);
        Slack.CopyTo(copy.Slack);
        copy.front.Clear();
        foreach (int v in front)
            if (state[v] != State.Burnt)
                copy.front.Add(v);
        return copy;
    }

    public Fire Guard(int vertex) {
        Require(state[vertex] == State.Open, "the vertex is not open");
        state[vertex] = State.Guarded;
        Spare += Math.Min(0, Slack[vertex]);
        return this;
    }

    public void Burn(int vertex) {
        Require(state[vertex] == State.Open, "the vertex is not open");
        state[vertex] = State.Burnt;
        unburntChips -= chips[vertex];
        foreach (var (neighbor, count) in graph.Edges[vertex]) {
            long before = Slack[neighbor], after = Slack[neighbor] = before - count;
            if (after < 0 && before >= 0)
                front.Add(neighbor);
            if (after < 0 && state[neighbor] == State.Guarded)
                Spare += after - Math.Min(0, before);
        }
    }

    /// <summary>Burns each vertex that X cannot afford to guard. False if no set is possible any more.</summary>
    public bool Spread() {
        for (bool spreading = true; spreading;) {
            spreading = false;
            for (int i = 0; i < front.Count && Spare >= 0 && unburntChips > 0; i++) {
                int v = front[i];
                if (state[v] == State.Guarded && -Slack[v] > room[v])
                    return false;
                if (state[v] == State.Open && -Slack[v] > Math.Min(room[v], Spare)) {
                    Burn(v);
                    spreading = true;
                }
            }
        }
        return Spare >= 0 && unburntChips > 0;
    }

    /// <summary>A divisor with what the guarded vertices owe added to it.</summary>
    public long[] WithOwed(long[] divisor) {
        long[] sum = [.. divisor];
        foreach (int v in front)
            sum[v] -= state[v] == State.Guarded ? Slack[v] : 0;
        return sum;
    }
}

/// <summary>A connected multigraph without loops, and Dhar's algorithm on it.</summary>
internal sealed class Multigraph {
    private const int Largest = 10_000_000;
    public readonly int Size;
    public readonly long Genus;
    public readonly (int To, long Count)[][] Edges; // For each vertex, in order.
    public readonly List<int> Order = []; // Depth first, so that chips have not far to go from one vertex to the next.
    private readonly long[] slack;
    private readonly int[] burnt;
    private long roundsAllowed = 1_000_000;

    public Multigraph(Input input) {
        Size = (int)input.Expect("graph").Number(1, Largest);
        List<(int From, int To, long Count)> pairs = [];
        for (long left = input.Number(Size - 1, Largest); left > 0; left--) {
            var (from, to, count) = (input.Vertex(Size), input.Vertex(Size), input.Number(least: 1));
            Require(from < to && (pairs is [] || (pairs[^1].From, pairs[^1].To).CompareTo((from, to)) < 0),
                "the edges are out of order");
            pairs.Add((from, to, count));
        }
        Genus = pairs.Sum(pair => pair.Count) - Size + 1;
        var ends = pairs.Select(pair => (From: pair.To, To: pair.From, pair.Count)).Concat(pairs)
            .ToLookup(pair => pair.From, pair => (pair.To, pair.Count));
        Edges = [.. Enumerable.Range(0, Size).Select(v => ends[v].ToArray())];
        (slack, burnt) = (new long[Size], new int[Size + 1]);
        var seen = new bool[Size];
        for (var pending = new Stack<int>([0]); pending.TryPop(out int v); seen[v] = true)
            if (!seen[v]) {
                Order.Add(v);
                Array.ForEach(Edges[v], edge => pending.Push(edge.To));
            }
        Require(Order.Count == Size, "the graph is not connected");
    }

    public override string ToString() => $"graph {{ vertex {string.Join(", ", Order.Order())}" + string.Concat(
        Edges.SelectMany((edges, v) => edges.Where(edge => v < edge.To)
            .Select(edge => $"; {v} -- {edge.To}{(edge.Count > 1 ? $" : {edge.Count}" : "")}"))) + " }";

    public int[] ReadAutomorphism(Input input) {
        int[] image = [.. Edges.Select(_ => input.Vertex(Size))];
        Require(image.Distinct().Count() == Size && Order.All(v => Edges[v].All(edge =>
            Array.BinarySearch(Edges[image[v]], (image[edge.To], edge.Count)) >= 0)), "this is not an automorphism");
        return image;
    }

    /// <summary>The divisor after each vertex has fired as often as the script says.</summary>
    public long[] Move(long[] chips, long[] script) => [.. chips.Select((count, v) => (long)Edges[v]
        .Aggregate((Int128)count, (sum, edge) => sum + (((Int128)script[edge.To] - script[v]) * edge.Count)))];

    /// <summary>The form reduced at vertex 0, as a text. Just the equivalent divisors share it.</summary>
    public string ClassOf(long[] effective) {
        long[] reduced = [.. effective];
        Gather(reduced, 0, long.MaxValue);
        return reduced.Max() < 999 ? new([.. reduced.Select(count => (char)('a' + count))]) : string.Join(' ', reduced);
    }

    /// <summary>Fires legal sets until a vertex has the chips wanted, or else they are reduced there.</summary>
    public bool Gather(long[] chips, int vertex, long wanted) {
        for (roundsAllowed += chips[vertex] < wanted ? 100L * Size : 0; chips[vertex] < wanted;) {
            Require(roundsAllowed-- > 0, "reducing takes longer than this verifier allows");
            if (BurnsAll(chips, vertex))
                return false;
            long times = long.MaxValue;
            for (int v = 0; v < Size && times > 1; v++)
                if (slack[v] >= 0 && slack[v] < chips[v])
                    times = Math.Min(times, chips[v] / (chips[v] - slack[v]));
            for (int v = 0; v < Size; v++)
                foreach (var (neighbor, count) in slack[v] >= 0 && slack[v] < chips[v] ? Edges[v] : [])
                    if (slack[neighbor] < 0)
                        (chips[v], chips[neighbor]) = (chips[v] - (times * count), chips[neighbor] + (times * count));
        }
        return true;
    }

    /// <summary>Dhar's fire. The slack, chips less burning edges, ends up negative just on burnt vertices.</summary>
    public bool BurnsAll(long[] chips, int source) {
        chips.CopyTo(slack);
        (slack[source], burnt[0]) = (-1, source);
        int size = 1;
        for (int i = 0; i < size; i++)
            foreach (var (neighbor, count) in Edges[burnt[i]]) {
                long before = slack[neighbor], after = slack[neighbor] = before - count;
                burnt[size] = neighbor; // It stays in the list only if it has just caught.
                size += (before >= 0) & (after < 0) ? 1 : 0;
            }
        return size == Size;
    }
}

/// <summary>The words, numbers and letters of a certificate.</summary>
internal sealed class Input(Stream stream) {
    private readonly byte[] buffer = new byte[2048];
    private int position, length;
    public long Line = 1;

    public bool HasNumber => Next is >= '0' and <= '9';

    /// <summary>The next character that is not white space or in a comment, or -1 at the end.</summary>
    public int Next {
        get {
            for (bool comment = false; Here is ' ' or '\n' or '\r' or '\t' or '#' || (comment && Here >= 0); position++)
                (comment, Line) = Here == '\n' ? (false, Line + 1) : (comment || Here == '#', Line);
            return Here;
        }
    }

    private int Here => position < length || (position = 0) < (length = stream.Read(buffer)) ? buffer[position] : -1;

    public int Letter() => Next >= 0 ? buffer[position++] : throw new Refusal("the file ends too soon");

    /// <summary>Wherever there is a choice of words, the first letter tells which it must be.</summary>
    public bool Accept(string word) => Next == word[0] && Expect(word) == this;

    public Input Expect(string words) {
        foreach (char letter in words)
            if (letter != ' ' && Letter() != letter)
                throw new Refusal($"expected `{words}`");
        return this;
    }

    public long Number(long least = long.MinValue, long most = long.MaxValue) {
        long number = 0, sign = Accept("-") ? -1 : 1;
        Require(HasNumber, Next < 0 ? "the file ends too soon" : "expected a number");
        for (; Here is >= '0' and <= '9'; position++)
            number = (10 * number) + (sign * (Here - '0'));
        return least <= number && number <= most ? number : throw new Refusal($"the number {number} is out of range");
    }

    public int Vertex(int size) => (int)Number(0, size - 1);

    public long[] Numbers(int size, long least = long.MinValue) => Array.ConvertAll(new long[size], _ => Number(least));
}

internal sealed class Refusal(string cause) : Exception(cause) {
    public static void Require(bool holds, string otherwise) {
        if (!holds)
            throw new Refusal(otherwise);
    }
}
