#:property CheckForOverflowUnderflow=true
#:property Optimize=true
#:property PublishAot=false

// This program checks a certificate of a gonality or a rank:
//
//     dotnet run --file Verifier.cs -- CERTIFICATE
//
// Read it beside the page docs/certificates.md, which states each rule and says why it is sound. The numbered sections
// below are the sections of that page, and the names are its words. Every rule comes down to Require(condition, cause),
// which refuses the certificate unless the condition holds.
//
// C# for a reader who knows Python:
//
//     long x = 5;                    A variable is declared with its type, or with `var`. An `int` has 32 bits and a
//                                    `long` has 64. The first line of this file makes an overflow an error.
//     long[] D = new long[n];        D = [0] * n. Such an array has a fixed Length; a List can grow, and has a Count.
//                                    As in Python, assigning or passing one does not copy it.
//     &&   ||   !   null   a / b     and   or   not   None   a // b (only used where a and b are not negative)
//     for (int v = 0; v < n; v++)    for v in range(n)
//     foreach (var x in xs)          for x in xs
//     long Need(int w) { ... }       def Need(w), which returns a long. A `void` function returns nothing.
//     class C(int n) { ... }         A class whose objects are made by `new C(n)`. Its functions use n, and its other
//                                    variables, without `self.` before them. A `static` function needs no object.
//     $"{x}"                         f"{x}"
//
// Braces group lines just as their indentation does. The words public, private, internal, sealed and readonly only
// restrict what other code may do, and so can be skipped, as can the `?` after a type that allows null.

using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using static ChipScript.Verifier.Divisors;
using static ChipScript.Verifier.Refusal;

namespace ChipScript.Verifier;

// The error that refuses a certificate.
internal sealed class Refusal(string cause) : Exception(cause)
{
    public static void Require(bool condition, string cause)
    {
        if (!condition)
            throw new Refusal(cause);
    }
}

// =====================================================================================================================
// 1. Terms
// =====================================================================================================================

// A divisor is an array with the number of chips on each vertex. None of these functions changes its arguments.
internal static class Divisors
{
    public static long[] ChipsOn(int v, long count, int n)
    {
        long[] D = new long[n];
        D[v] = count;
        return D;
    }

    public static long[] Copy(long[] D)
    {
        long[] copy = new long[D.Length];
        Array.Copy(D, copy, D.Length);
        return copy;
    }

    public static long[] Plus(long[] D, long[] E)
    {
        long[] sum = new long[D.Length];
        for (int v = 0; v < D.Length; v++)
            sum[v] = D[v] + E[v];
        return sum;
    }

    public static long[] Minus(long[] D, long[] E)
    {
        long[] difference = new long[D.Length];
        for (int v = 0; v < D.Length; v++)
            difference[v] = D[v] - E[v];
        return difference;
    }

    public static long Degree(long[] D)
    {
        return D.Sum();
    }

    public static bool IsEffective(long[] D)
    {
        return D.Min() >= 0;
    }

    public static bool Covers(long[] D, long[] E)
    {
        for (int v = 0; v < D.Length; v++)
        {
            if (D[v] < E[v])
                return false;
        }

        return true;
    }
}

// One neighbor of a vertex, and the number of edges that join the two.
internal readonly record struct Neighbor(int Vertex, long Multiplicity);

// A graph without loops on the vertices 0 to n - 1. neighbors[v] lists the neighbors of v in increasing order.
internal sealed class Multigraph(Neighbor[][] neighbors)
{
    public readonly int VertexCount = neighbors.Length;
    public readonly Neighbor[][] Neighbors = neighbors;

    // Chips that visit the vertices in this order seldom have far to go, which saves time.
    public readonly List<int> DepthFirstOrder = ReachedFromZero(neighbors);

    private readonly RoundLimit rounds = new RoundLimit();

    public bool IsConnected()
    {
        return DepthFirstOrder.Count == VertexCount;
    }

    public long EdgeCount()
    {
        long count = 0;
        for (int v = 0; v < VertexCount; v++)
        {
            foreach (var (w, multiplicity) in Neighbors[v])
            {
                if (v < w)
                    count += multiplicity;
            }
        }

        return count;
    }

    public long Genus()
    {
        return EdgeCount() - VertexCount + 1;
    }

    public long[] Canonical()
    {
        long[] K = new long[VertexCount];
        for (int v = 0; v < VertexCount; v++)
        {
            long valence = 0;
            foreach (var neighbor in Neighbors[v])
                valence += neighbor.Multiplicity;
            K[v] = valence - 2;
        }

        return K;
    }

    // D after each vertex v has fired script[v] times.
    public long[] AfterScript(long[] D, long[] script)
    {
        long[] result = new long[VertexCount];
        for (int v = 0; v < VertexCount; v++)
        {
            // Gains and losses may need more than 64 bits before they cancel.
            Int128 chips = D[v];
            foreach (var (w, multiplicity) in Neighbors[v])
            {
                Int128 firingsOfW = script[w];
                Int128 firingsOfV = script[v];
                chips += (firingsOfW - firingsOfV) * multiplicity;
            }

            result[v] = (long)chips;
        }

        return result;
    }

    public bool IsReduced(long[] D, int q)
    {
        for (int v = 0; v < VertexCount; v++)
        {
            if (v != q && D[v] < 0)
                return false;
        }

        var fire = new DharsFire(Neighbors, D, q);
        return fire.BurntEverything;
    }

    // Gathers chips on q, by changing the effective divisor D into an equivalent one. It stops when q has the number
    // wanted, or else when D is reduced at q, and then no effective divisor of the class has more there.
    public void Gather(long[] D, int q, long wanted)
    {
        if (D[q] < wanted)
            rounds.AllowOneReduction(VertexCount);
        while (D[q] < wanted)
        {
            rounds.CountOne();
            var fire = new DharsFire(Neighbors, D, q);
            if (fire.BurntEverything)
                return;
            FireUnburntSet(D, fire);
        }
    }

    // The form of an effective divisor that is reduced at q.
    public long[] Reduced(long[] D, int q)
    {
        long[] reduced = Copy(D);
        Gather(reduced, q, wanted: long.MaxValue);
        return reduced;
    }

    // An effective divisor equivalent to D - E, where D and E are effective. It refuses if D - E is unwinnable.
    public long[] Take(long[] D, long[] E)
    {
        long[] rest = Copy(D);
        for (int v = 0; v < VertexCount; v++)
        {
            Gather(rest, v, wanted: E[v]);
            Require(rest[v] >= E[v], "taking chips leaves an unwinnable divisor");
            rest[v] -= E[v];
        }

        return rest;
    }

    // A name that two effective divisors share just if they are equivalent: their form reduced at vertex 0, as text.
    public string ClassOf(long[] D)
    {
        var name = new StringBuilder(VertexCount);
        foreach (long chips in Reduced(D, 0))
        {
            // Millions of names may be kept, so a small number takes one character: a for 0, b for 1, and so on.
            if (chips < 999)
                name.Append((char)('a' + chips));
            else
                name.Append($"{chips},");
        }

        return name.ToString();
    }

    // Whether sending each vertex v to image[v] is an automorphism.
    public bool IsAutomorphism(int[] image)
    {
        var differentImages = new HashSet<int>(image);
        if (differentImages.Count < VertexCount)
            return false;
        for (int v = 0; v < VertexCount; v++)
        {
            var neighborsOfImage = new HashSet<Neighbor>(Neighbors[image[v]]);
            foreach (var (w, multiplicity) in Neighbors[v])
            {
                if (!neighborsOfImage.Contains(new Neighbor(image[w], multiplicity)))
                    return false;
            }
        }

        return true;
    }

    // Changes D by firing the set that the fire left unburnt, as many times as is legal.
    private void FireUnburntSet(long[] D, DharsFire fire)
    {
        // The border: the vertices of the set that lose chips when it fires.
        var border = new List<int>();
        for (int v = 0; v < VertexCount; v++)
        {
            if (!fire.IsBurnt[v] && fire.EdgesToBurnt[v] > 0)
                border.Add(v);
        }

        long times = long.MaxValue;
        foreach (int v in border)
            times = Math.Min(times, D[v] / fire.EdgesToBurnt[v]);

        foreach (int v in border)
        {
            foreach (var (w, multiplicity) in Neighbors[v])
            {
                if (fire.IsBurnt[w])
                {
                    D[v] -= times * multiplicity;
                    D[w] += times * multiplicity;
                }
            }
        }
    }

    // The vertices that a depth-first walk from vertex 0 reaches, in the order in which it reaches them.
    private static List<int> ReachedFromZero(Neighbor[][] neighbors)
    {
        var reached = new List<int>();
        bool[] isReached = new bool[neighbors.Length];
        var waiting = new Stack<int>();
        waiting.Push(0);
        while (waiting.Count > 0)
        {
            int v = waiting.Pop();
            if (isReached[v])
                continue;
            isReached[v] = true;
            reached.Add(v);
            foreach (var neighbor in neighbors[v])
                waiting.Push(neighbor.Vertex);
        }

        return reached;
    }
}

// Dhar's algorithm. `new DharsFire(neighbors, D, q)` lights a fire at q, and holds what is left when it has stopped.
internal sealed class DharsFire
{
    public readonly bool[] IsBurnt;
    public readonly long[] EdgesToBurnt;
    public readonly bool BurntEverything;

    public DharsFire(Neighbor[][] neighbors, long[] D, int q)
    {
        int n = neighbors.Length;
        bool[] isBurnt = new bool[n];
        long[] edgesToBurnt = new long[n];
        var burnt = new List<int>(n);

        isBurnt[q] = true;
        burnt.Add(q);

        // The list grows while this loop goes through it.
        for (int i = 0; i < burnt.Count; i++)
        {
            foreach (var (w, multiplicity) in neighbors[burnt[i]])
            {
                edgesToBurnt[w] += multiplicity;
                if (!isBurnt[w] && edgesToBurnt[w] > D[w])
                {
                    isBurnt[w] = true;
                    burnt.Add(w);
                }
            }
        }

        IsBurnt = isBurnt;
        EdgesToBurnt = edgesToBurnt;
        BurntEverything = burnt.Count == n;
    }
}

// =====================================================================================================================
// 2. The text
// =====================================================================================================================

// Reads the letters, words and numbers of a certificate, from left to right. A character is held as its code.
internal sealed class Input(Stream stream)
{
    private const int EndOfFile = -1;

    public long Line = 1;

    // The first character that has not been used yet. A space stands before the file's first.
    private int current = ' ';

    public bool IsAtEnd()
    {
        SkipSpaceAndComments();
        return current == EndOfFile;
    }

    public bool IsAtDigit()
    {
        SkipSpaceAndComments();
        return IsDigit(current);
    }

    public int Letter()
    {
        Require(!IsAtEnd(), "the file ends too soon");
        int letter = current;
        Advance();
        return letter;
    }

    // Reads words that must come next.
    public void Expect(string words)
    {
        foreach (char letter in words)
        {
            if (letter == ' ')
                continue;
            if (Letter() != letter)
                throw new Refusal($"expected `{words}`");
        }
    }

    // Reads a word that may come next, and says whether it did. Its first letter is always enough to tell.
    public bool Accept(string word)
    {
        SkipSpaceAndComments();
        if (current != word[0])
            return false;
        Expect(word);
        return true;
    }

    public long Number()
    {
        Require(!IsAtEnd(), "the file ends too soon");
        long sign = 1;
        if (current == '-')
        {
            sign = -1;
            Advance();
        }

        Require(IsDigit(current), "expected a number");
        long number = 0;
        while (IsDigit(current))
        {
            long digit = current - '0';
            number = (10 * number) + (sign * digit);
            Advance();
        }

        Require(sign == 1 || number < 0, "0 takes no minus sign");
        return number;
    }

    public long NumberBetween(long least, long most)
    {
        long number = Number();
        if (number < least || number > most)
            throw new Refusal($"the number {number} is out of range");
        return number;
    }

    public long NumberAtLeast(long least)
    {
        return NumberBetween(least, long.MaxValue);
    }

    public int Vertex(int n)
    {
        return (int)NumberBetween(0, n - 1);
    }

    public long[] Vector(int n)
    {
        long[] vector = new long[n];
        for (int v = 0; v < n; v++)
            vector[v] = Number();
        return vector;
    }

    private static bool IsDigit(int character)
    {
        return '0' <= character && character <= '9';
    }

    private static bool IsSpace(int character)
    {
        return character == ' ' || character == '\t' || character == '\r' || character == '\n';
    }

    private void SkipSpaceAndComments()
    {
        while (IsSpace(current) || current == '#')
        {
            if (current == '#')
                SkipComment();
            else
                Advance();
        }
    }

    private void SkipComment()
    {
        while (current != '\n' && current != EndOfFile)
            Advance();
    }

    private void Advance()
    {
        if (current == '\n')
            Line += 1;
        current = stream.ReadByte();
    }
}

// =====================================================================================================================
// 3. The graph and the claim
// =====================================================================================================================

// What a certificate claims about its graph.
internal sealed class Theorem(Multigraph graph)
{
    public readonly Multigraph Graph = graph;

    // The divisor whose rank the claim is about. It is null if the claim is about a gonality.
    public long[]? Divisor;

    // In a claim about the r-th gonality, this is r.
    public long Rank;

    public string Relation = "=";
    public long Value;

    // A whole proof is part 1 of 1.
    public Part Part = new Part(1, 1);

    public string Claim()
    {
        if (Divisor != null)
            return $"rank(D) {Relation} {Value}";
        if (Rank == 1)
            return $"gonality(G) {Relation} {Value}";
        return $"gonality(G, rank: {Rank}) {Relation} {Value}";
    }
}

internal static class Certificate
{
    // Reads a whole certificate, and returns its claim if the proof holds.
    public static Theorem Check(Input input)
    {
        input.Expect("chipscript certificate");
        long version = input.Number();
        Require(version == 1, "this verifier reads version 1 only");

        Multigraph graph = ReadGraph(input);
        Theorem theorem = ReadClaim(input, graph);
        if (theorem.Divisor != null)
            RankProof.Check(input, graph, theorem.Divisor, theorem.Relation, theorem.Value);
        else
            theorem.Part = GonalityProof.Check(input, graph, theorem.Rank, theorem.Relation, theorem.Value);

        input.Expect("end");
        Require(input.IsAtEnd(), "there is text after the end");
        return theorem;
    }

    private static Multigraph ReadGraph(Input input)
    {
        input.Expect("graph");
        int n = (int)input.NumberBetween(1, Limits.MostVertices);
        long m = input.NumberBetween(n - 1, Limits.MostPairs);

        var pairs = new List<(int, int, long)>();
        int previousU = -1;
        int previousV = -1;
        for (long i = 0; i < m; i++)
        {
            int u = input.Vertex(n);
            int v = input.Vertex(n);
            long multiplicity = input.NumberAtLeast(1);
            Require(u < v, "the edges are out of order");
            Require(u > previousU || (u == previousU && v > previousV), "the edges are out of order");
            pairs.Add((u, v, multiplicity));
            previousU = u;
            previousV = v;
        }

        var graph = new Multigraph(NeighborsOfEachVertex(n, pairs));
        Require(graph.IsConnected(), "the graph is not connected");
        return graph;
    }

    private static Neighbor[][] NeighborsOfEachVertex(int n, List<(int, int, long)> pairs)
    {
        var lists = new List<Neighbor>[n];
        for (int v = 0; v < n; v++)
            lists[v] = new List<Neighbor>();
        foreach (var (u, v, multiplicity) in pairs)
        {
            lists[u].Add(new Neighbor(v, multiplicity));
            lists[v].Add(new Neighbor(u, multiplicity));
        }

        // Arrays are quicker to go through than lists.
        var arrays = new Neighbor[n][];
        for (int v = 0; v < n; v++)
            arrays[v] = lists[v].ToArray();
        return arrays;
    }

    private static Theorem ReadClaim(Input input, Multigraph graph)
    {
        var theorem = new Theorem(graph);
        input.Expect("claim");
        if (input.Accept("gonality"))
        {
            theorem.Rank = input.NumberAtLeast(0);
        }
        else
        {
            input.Expect("rank");
            theorem.Divisor = input.Vector(graph.VertexCount);
        }

        theorem.Relation = ReadRelation(input);
        theorem.Value = input.Number();
        return theorem;
    }

    private static string ReadRelation(Input input)
    {
        if (input.Accept("<="))
            return "<=";
        if (input.Accept(">="))
            return ">=";
        input.Expect("=");
        return "=";
    }
}

// =====================================================================================================================
// 4. The proof of a rank
// =====================================================================================================================

internal static class RankProof
{
    // Checks that rank(D) stands in the relation to b.
    public static void Check(Input input, Multigraph graph, long[] D, string relation, long b)
    {
        if (input.Accept("dual"))
        {
            long g = graph.Genus();
            long[] K = graph.Canonical();
            b = b - (Degree(D) - g + 1);
            D = Minus(K, D);
        }

        if (relation == "<=" || relation == "=")
            CheckUpperBound(input, graph, D, b);
        if (relation == ">=" || relation == "=")
            CheckLowerBound(input, graph, D, b);
    }

    // rank(D) <= b, because D - E is unwinnable.
    private static void CheckUpperBound(Input input, Multigraph graph, long[] D, long b)
    {
        input.Expect("remove");
        long[] E = input.Vector(graph.VertexCount);
        Require(IsEffective(E), "what is removed is not effective");
        Require(Degree(E) <= b + 1, "more chips are removed than the claim allows");

        long[] rest = Minus(D, E);
        if (Degree(rest) < 0)
            return;

        input.Expect("move");
        long[] script = input.Vector(graph.VertexCount);
        rest = graph.AfterScript(rest, script);
        Require(graph.IsReduced(rest, 0), "what is left is not a reduced divisor");
        Require(rest[0] < 0, "what is left is not in debt");
    }

    // rank(D) >= b, because no removal of b chips makes D unwinnable.
    private static void CheckLowerBound(Input input, Multigraph graph, long[] D, long b)
    {
        if (b < 0)
            return;

        if (input.Accept("move"))
        {
            long[] script = input.Vector(graph.VertexCount);
            D = graph.AfterScript(D, script);
        }

        Require(IsEffective(D), "the divisor is in debt");
        input.Expect("search");
        var search = new Search(input, graph, Kind.Rank, r: 0, new Part(1, 1));
        search.Check(D, budget: b);
    }
}

// =====================================================================================================================
// 5. The proof of a gonality
// =====================================================================================================================

internal static class GonalityProof
{
    // Checks that the r-th gonality stands in the relation to d, and returns which part of the proof this was.
    public static Part Check(Input input, Multigraph graph, long r, string relation, long d)
    {
        var part = new Part(1, 1);
        if (relation == "<=" || relation == "=")
            CheckUpperBound(input, graph, r, d);
        if (relation == ">=" || relation == "=")
            part = CheckLowerBound(input, graph, r, d);
        return part;
    }

    // The gonality is at most d, because the witness has rank at least r.
    private static void CheckUpperBound(Input input, Multigraph graph, long r, long d)
    {
        input.Expect("witness");
        long[] witness = input.Vector(graph.VertexCount);
        Require(Degree(witness) <= d, "the witness has more chips than the claim allows");
        RankProof.Check(input, graph, witness, ">=", r);
    }

    // The gonality is at least d, because no divisor of degree e = d - 1 has rank r or more.
    private static Part CheckLowerBound(Input input, Multigraph graph, long r, long d)
    {
        var part = new Part(1, 1);
        long g = graph.Genus();
        long e = d - 1;
        if (e < r + Math.Min(r, g))
            return part;

        if (input.Accept("dual"))
        {
            r = r - (e - g + 1);
            e = (2 * g) - 2 - e;
        }

        Require(r >= 1, "a divisor of that degree and rank exists");

        if (input.Accept("parts"))
        {
            int N = (int)input.NumberBetween(2, Limits.MostParts);
            int i = (int)input.NumberBetween(1, N);
            part = new Part(i, N);
        }

        input.Expect("search");
        int v = input.Vertex(graph.VertexCount);
        long[] D = ChipsOn(v, r, graph.VertexCount);
        var search = new Search(input, graph, Kind.Gonality, r, part);
        search.Check(D, budget: e - r);
        return part;
    }
}

// =====================================================================================================================
// 6. Searches and nodes
// =====================================================================================================================

// In a rank search, a solution X makes D - X unwinnable. In a gonality search, it gives D + X rank at least r.
internal enum Kind
{
    Rank,
    Gonality,
}

// A node proves that its P is dead: no solution covers P.
internal sealed class Node(long[] placed, long[] chips, long budget, long[] room)
{
    public readonly long[] P = placed;

    // An effective divisor equivalent to D - P in a rank search, and to D + P in a gonality search.
    public long[] Chips = chips;

    // How many more chips than P a solution may have.
    public readonly long Budget = budget;

    // P with more than Room[v] chips added on v is dead.
    public readonly long[] Room = room;

    // Whether the certificate has said which divisor of their class the chips are.
    public bool ChipsAreWritten;
}

// One search, with what all its nodes share. Only a gonality search uses r.
internal sealed class Search(Input input, Multigraph graph, Kind kind, long r, Part part)
{
    private readonly int n = graph.VertexCount;
    private readonly List<long[]> lemmas = new List<long[]>();
    private readonly HashSet<string> keptClasses = new HashSet<string>();
    private readonly Dictionary<long, int[]> symmetries = new Dictionary<long, int[]>();
    private readonly MemoryLimit memory = new MemoryLimit(graph.VertexCount);
    private long tasksSoFar;
    private bool isInsideTask;

    // Checks that there is no solution, by checking the first node.
    public void Check(long[] D, long budget)
    {
        long[] P = new long[n];
        long[] room = new long[n];
        for (int v = 0; v < n; v++)
            room[v] = budget;
        var first = new Node(P, D, budget, room);
        first.ChipsAreWritten = true;
        part.NoteFirstNode(D, budget);
        CheckNode(first);
    }

    // Learns a dead divisor L, and returns the count of the vertices where L has more than P.
    private int Learn(Node node, long[] L)
    {
        int count = 0;
        int v = 0;
        for (int w = 0; w < n; w++)
        {
            if (L[w] > node.P[w])
            {
                count += 1;
                v = w;
            }
        }

        if (count == 1)
            node.Room[v] = Math.Min(node.Room[v], L[v] - node.P[v] - 1);
        return count;
    }

    // Branches on an effective R: checks that P + R is dead.
    private void Branch(Node node, long[] R)
    {
        if (Degree(R) > node.Budget)
            return;
        if (!Covers(node.Room, R))
            return;

        long[] P = Plus(node.P, R);
        long budget = node.Budget - Degree(R);
        long[] room = Minus(node.Room, R);
        long[] chips;
        if (kind == Kind.Gonality)
            chips = Plus(node.Chips, R);
        else
            chips = graph.Take(node.Chips, R);
        var child = new Node(P, chips, budget, room);
        CheckNode(child);

        int count = Learn(node, P);
        if (count > 1)
            lemmas.Add(P);
    }

    // Reads the steps of a node up to the one that ends it, and then its `;` or `!`.
    private void CheckNode(Node node)
    {
        memory.BeginNode();
        int lemmasAtStart = lemmas.Count;

        bool hasEnded = false;
        while (!hasEnded)
            hasEnded = CheckStep(node);

        if (input.Accept("!"))
            Keep(node.Chips);
        else
            input.Expect(";");

        while (lemmas.Count > lemmasAtStart)
            lemmas.RemoveAt(lemmas.Count - 1);
        memory.EndNode();
    }

    private void Keep(long[] chips)
    {
        string name = graph.ClassOf(chips);
        if (!keptClasses.Contains(name))
            memory.CountClass(name);
        keptClasses.Add(name);
    }

    // =================================================================================================================
    // 7. Steps
    // =================================================================================================================

    // Checks one step, and returns whether it ends the node.
    private bool CheckStep(Node node)
    {
        int letter = input.Letter();
        switch (letter)
        {
            case 't':
                TryChip(node);
                return false;
            case 'c':
                return CiteLemma(node);
            case 'e':
                WriteChips(node);
                return false;
            case 'y':
                DefineSymmetry();
                return false;
            case 'k':
                CheckKept(node);
                return true;
            case 'a':
                CheckTask(node);
                return true;
            case 'j':
                Require(kind == Kind.Rank, "expected a step of a gonality search");
                CheckJumps(node);
                return true;
            case 'f':
                Require(kind == Kind.Gonality, "expected a step of a rank search");
                CheckFire(node);
                return true;
            default:
                throw new Refusal("expected a step");
        }
    }

    // t v
    private void TryChip(Node node)
    {
        int v = input.Vertex(n);
        Branch(node, ChipsOn(v, 1, n));
    }

    // c i, which ends the node if the count is 0.
    private bool CiteLemma(Node node)
    {
        int i = (int)input.NumberBetween(0, lemmas.Count - 1);
        int count = Learn(node, lemmas[i]);
        Require(count <= 1, "the lemma needs more chips on several vertices");
        return count == 0;
    }

    // e VECTOR
    private void WriteChips(Node node)
    {
        long[] written = input.Vector(n);
        Require(IsEffective(written), "the divisor is in debt");
        Require(graph.ClassOf(written) == graph.ClassOf(node.Chips), "the divisor is not equivalent");
        node.Chips = written;
        node.ChipsAreWritten = true;
    }

    // y i VECTOR
    private void DefineSymmetry()
    {
        long i = input.NumberAtLeast(1);
        int[] image = new int[n];
        for (int v = 0; v < n; v++)
            image[v] = input.Vertex(n);
        Require(graph.IsAutomorphism(image), "this is not an automorphism");
        if (!symmetries.ContainsKey(i))
            memory.CountSymmetry();
        symmetries[i] = image;
    }

    // k, or k i
    private void CheckKept(Node node)
    {
        long[] chips = node.Chips;
        if (input.IsAtDigit())
        {
            long i = input.Number();
            Require(symmetries.ContainsKey(i), "no such symmetry");
            int[] image = symmetries[i];
            chips = new long[n];
            for (int v = 0; v < n; v++)
                chips[image[v]] = node.Chips[v];
        }

        Require(keptClasses.Contains(graph.ClassOf(chips)), "the class is not known to be dead");
    }

    // a
    private void CheckTask(Node node)
    {
        Require(!isInsideTask, "a task lies inside a task");
        long number = tasksSoFar;
        tasksSoFar += 1;
        part.NoteTask(node.P);
        if (!part.Owns(number))
            return;

        var copy = new Node(node.P, node.Chips, node.Budget, Copy(node.Room));
        copy.ChipsAreWritten = node.ChipsAreWritten;
        isInsideTask = true;
        CheckNode(copy);
        isInsideTask = false;
    }

    // =================================================================================================================
    // 8. Jumps
    // =================================================================================================================

    // j
    private void CheckJumps(Node node)
    {
        Require(node.Budget <= 1 || node.ChipsAreWritten, "the chips must be written out before these jumps");
        long[] F = node.Chips;

        // The jumps that use the whole budget. Each gathering goes on from where the last one left the chips.
        long[] equivalent = Copy(F);
        foreach (int w in graph.DepthFirstOrder)
        {
            long jump = F[w] + 1;
            if (jump == node.Budget && jump <= node.Room[w])
            {
                graph.Gather(equivalent, w, wanted: jump);
                Require(equivalent[w] >= jump, "taking chips leaves an unwinnable divisor");
            }
        }

        // The jumps that are below the budget. Pairs are sorted as in Python, so by size and then by vertex.
        var smallerJumps = new List<(long, int)>();
        for (int w = 0; w < n; w++)
        {
            long jump = F[w] + 1;
            if (jump < node.Budget)
                smallerJumps.Add((jump, w));
        }

        smallerJumps.Sort();
        foreach (var (jump, w) in smallerJumps)
            Branch(node, ChipsOn(w, jump, n));
    }

    // =================================================================================================================
    // 9. Fires
    // =================================================================================================================

    // f v w...
    private void CheckFire(Node node)
    {
        int v = input.Vertex(n);
        long[] E = new long[n];
        while (input.IsAtDigit())
        {
            int w = input.Vertex(n);
            E[w] += 1;
        }

        Require(Degree(E) < r, "too many chips are taken");
        long[] F = graph.Reduced(graph.Take(node.Chips, E), v);
        Require(F[v] == 0, "a chip can reach the source of the fire");
        if (node.Budget < r - Degree(E))
            return;

        var branches = new List<long[]>();
        branches.Add(ChipsOn(v, 1, n));

        var first = new State(graph, F, node.Room, spare: node.Budget);
        first.Burn(v);
        Settle(first, v, branches);

        // OrderBy(Degree) is Python's sorted(branches, key=Degree). Both keep the order among equals.
        foreach (long[] R in branches.OrderBy(Degree))
            Branch(node, R);
    }

    // Settles a state of the fire that was lit at v, and adds what it lists to the branches.
    private void Settle(State state, int v, List<long[]> branches)
    {
        memory.BeginState();
        bool isSettled = false;
        while (!isSettled)
        {
            state.BurnWhatCannotBeGuarded();
            if (state.IsImpossible())
                isSettled = true;
            else
                isSettled = CheckStepOfFire(state, v, branches);
        }

        memory.EndState();
    }

    // Checks one step of a fire, and returns whether it settles the state.
    private bool CheckStepOfFire(State state, int v, List<long[]> branches)
    {
        int letter = input.Letter();
        switch (letter)
        {
            case 'g':
                int w = input.Vertex(n);
                State copy = state.Copy();
                copy.Guard(w);
                Settle(copy, v, branches);
                state.Burn(w);
                return false;
            case 'l':
                memory.CountBranch();
                branches.Add(state.Owed());
                return true;
            case 'u':
                Require(!graph.IsReduced(state.Owed(), v), "what is owed is reduced");
                return true;
            case 'h':
                CheckThreats(state);
                return true;
            default:
                throw new Refusal("expected a step of the fire");
        }
    }

    // h w... , w... , ...
    private void CheckThreats(State state)
    {
        bool[] isInThreat = new bool[n];
        for (long threat = 0; threat < state.Spare + 1; threat++)
        {
            State copy = state.Copy();
            while (input.IsAtDigit())
            {
                int w = input.Vertex(n);
                Require(!isInThreat[w], "a vertex is in two threats");
                isInThreat[w] = true;
                Require(copy.Need(w) > 0, "a vertex of a threat needs nothing");
                copy.Burn(w);
            }

            input.Expect(",");

            // More is owed just if less is spare.
            Require(copy.Spare < state.Spare, "a threat costs nothing");
        }
    }
}

// A burnt vertex is outside the legal set S, a guarded vertex is inside it, and an open vertex may be either.
internal enum Mark
{
    Open,
    Burnt,
    Guarded,
}

// A state of a fire. In a new one, every vertex is open.
internal sealed class State(Multigraph graph, long[] F, long[] room, long spare)
{
    // The budget less the degree of what is owed. Guard and Burn keep it so.
    public long Spare = spare;

    private readonly Mark[] marks = new Mark[graph.VertexCount];
    private readonly long[] edgesToBurnt = new long[graph.VertexCount];

    // Every open or guarded vertex with a positive need is in this list, so the rules need look at no others.
    private readonly List<int> needy = new List<int>();

    public State Copy()
    {
        var copy = new State(graph, F, room, Spare);
        Array.Copy(marks, copy.marks, marks.Length);
        Array.Copy(edgesToBurnt, copy.edgesToBurnt, edgesToBurnt.Length);
        foreach (int w in needy)
        {
            if (marks[w] != Mark.Burnt)
                copy.needy.Add(w);
        }

        return copy;
    }

    public long Need(int w)
    {
        return Math.Max(0, edgesToBurnt[w] - F[w]);
    }

    public long[] Owed()
    {
        long[] owed = new long[graph.VertexCount];
        foreach (int w in needy)
        {
            if (marks[w] == Mark.Guarded)
                owed[w] = Need(w);
        }

        return owed;
    }

    public void Guard(int w)
    {
        Require(marks[w] == Mark.Open, "the vertex is not open");
        marks[w] = Mark.Guarded;
        Spare -= Need(w);
    }

    public void Burn(int w)
    {
        Require(marks[w] == Mark.Open, "the vertex is not open");
        marks[w] = Mark.Burnt;
        foreach (var (u, multiplicity) in graph.Neighbors[w])
        {
            if (marks[u] == Mark.Burnt)
                continue;
            long needBefore = Need(u);
            edgesToBurnt[u] += multiplicity;
            long needAfter = Need(u);
            if (needBefore == 0 && needAfter > 0)
                needy.Add(u);
            if (marks[u] == Mark.Guarded)
                Spare -= needAfter - needBefore;
        }
    }

    // Rule 1. It may stop once the spare is negative, since rule 2 then settles the state whatever else burns.
    public void BurnWhatCannotBeGuarded()
    {
        bool hasSpread = true;
        while (hasSpread)
        {
            hasSpread = false;

            // The list grows while this loop goes through it.
            for (int i = 0; i < needy.Count; i++)
            {
                if (Spare < 0)
                    return;
                int w = needy[i];
                if (marks[w] == Mark.Open && (Need(w) > room[w] || Need(w) > Spare))
                {
                    Burn(w);
                    hasSpread = true;
                }
            }
        }
    }

    // Rule 2.
    public bool IsImpossible()
    {
        if (Spare < 0)
            return true;
        foreach (int w in needy)
        {
            if (marks[w] == Mark.Guarded && Need(w) > room[w])
                return true;
        }

        return IsEveryChipBurnt();
    }

    private bool IsEveryChipBurnt()
    {
        for (int w = 0; w < graph.VertexCount; w++)
        {
            if (F[w] > 0 && marks[w] != Mark.Burnt)
                return false;
        }

        return true;
    }
}

// =====================================================================================================================
// 10. Parts
// =====================================================================================================================

// Part i of N of a proof, with a record of what must be the same in all N.
internal sealed class Part(int i, int N)
{
    public readonly int Index = i;
    public readonly int Count = N;

    // A SHA-256 digest of the first node and of each task's P, in order. A whole proof needs none.
    public string Digest = "";

    // Whether this part proves the task with that number. It assumes the others.
    public bool Owns(long number)
    {
        return number % Count == Index - 1;
    }

    public void NoteFirstNode(long[] D, long budget)
    {
        if (Count > 1)
            AddToDigest($"first node {string.Join(" ", D)} budget {budget}");
    }

    public void NoteTask(long[] P)
    {
        if (Count > 1)
            AddToDigest($"task {string.Join(" ", P)}");
    }

    // Checks that the parts, each of which has been checked by itself, prove their claim together.
    public static void CheckTogether(Theorem[] parts)
    {
        Theorem first = parts[0];
        var present = new HashSet<int>();
        foreach (Theorem other in parts)
        {
            Require(Verdict.Statement(other) == Verdict.Statement(first), "these are different proofs");
            Require(other.Part.Count == first.Part.Count, "these are different proofs");
            Require(other.Part.Digest == first.Part.Digest, "these are different proofs");
            present.Add(other.Part.Index);
        }

        for (int index = 1; index <= first.Part.Count; index++)
            Require(present.Contains(index), $"part {index}/{first.Part.Count} is missing");
    }

    private void AddToDigest(string text)
    {
        byte[] bytes = Encoding.ASCII.GetBytes(Digest + text);
        Digest = Convert.ToHexString(SHA256.HashData(bytes));
    }
}

// =====================================================================================================================
// 11. The verdict
// =====================================================================================================================

internal static class Referee
{
    // The program starts here. It is given one certificate, or all the parts of one, and returns the exit code.
    public static int Main(string[] paths)
    {
        try
        {
            var parts = new Theorem[paths.Length];
            for (int i = 0; i < paths.Length; i++)
                parts[i] = Check(paths[i], Open(paths[i]));
            Theorem theorem = Join(parts);
            string statement = Verdict.Statement(theorem);
            string counts = Verdict.Counts(theorem.Graph);
            Console.WriteLine($"verified: {statement}");
            Console.WriteLine(counts);
            return 0;
        }
        catch (Exception error)
        {
            Console.Error.WriteLine($"not verified: {error.Message}");
            return 1;
        }
    }

    // Checks one file, and adds its name and the line to a refusal. The claim of a part still rests on the other parts.
    public static Theorem Check(string name, Stream stream)
    {
        var input = new Input(new BufferedStream(stream));
        try
        {
            return Certificate.Check(input);
        }
        catch (Refusal refusal)
        {
            throw new Refusal($"{name}:{input.Line}: {refusal.Message}");
        }
        catch (OverflowException)
        {
            throw new Refusal($"{name}:{input.Line}: a number overflows 64 bits");
        }
        catch (InvalidDataException)
        {
            throw new Refusal($"{name}:{input.Line}: the compressed data is damaged or cut short");
        }
    }

    // What one whole certificate proves, or all the parts of one together.
    public static Theorem Join(Theorem[] parts)
    {
        Require(parts.Length > 0, "name a certificate, or - for standard input");
        Part.CheckTogether(parts);
        return parts[0];
    }

    private static Stream Open(string path)
    {
        if (path == "-")
            return Console.OpenStandardInput();
        Stream file = File.OpenRead(path);
        if (Path.GetExtension(path) != ".gz")
            return file;

        // Without this switch, a compressed file that was cut short would seem to end cleanly.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        return new GZipStream(file, CompressionMode.Decompress);
    }
}

internal static class Verdict
{
    // The claim, its graph, and its divisor if it has one, a line each.
    public static string Statement(Theorem theorem)
    {
        string statement = $"{theorem.Claim()}\nG = {GraphAsText(theorem.Graph)}";
        if (theorem.Divisor != null)
            statement += $"\nD = [{string.Join(", ", theorem.Divisor)}]";
        return statement;
    }

    public static string Counts(Multigraph graph)
    {
        string vertices = Counted(graph.VertexCount, "vertex", "vertices");
        string edges = Counted(graph.EdgeCount(), "edge", "edges");
        return $"G has {vertices}, {edges} and genus {graph.Genus()}";
    }

    private static string Counted(long count, string singular, string plural)
    {
        if (count == 1)
            return $"1 {singular}";
        return $"{count} {plural}";
    }

    private static string GraphAsText(Multigraph graph)
    {
        var text = new StringBuilder("graph { vertex 0");
        for (int v = 1; v < graph.VertexCount; v++)
            text.Append($", {v}");
        for (int v = 0; v < graph.VertexCount; v++)
        {
            foreach (var (w, multiplicity) in graph.Neighbors[v])
            {
                if (v < w && multiplicity == 1)
                    text.Append($"; {v} -- {w}");
                if (v < w && multiplicity > 1)
                    text.Append($"; {v} -- {w} : {multiplicity}");
            }
        }

        text.Append(" }");
        return text.ToString();
    }
}

// =====================================================================================================================
// 12. Limits
//
// Nothing below can make the verifier accept a certificate. It only refuses one that would exhaust the computer.
// =====================================================================================================================

internal static class Limits
{
    public const int MostVertices = 10_000_000;
    public const int MostPairs = 10_000_000;
    public const int MostParts = int.MaxValue;
    public const long MostBytes = 1024 * 1024 * 1024;
    public const long RoundsToStartWith = 1_000_000;
    public const long RoundsForEachVertex = 100;
}

// Counts the rounds of Dhar's algorithm.
internal sealed class RoundLimit
{
    private long roundsLeft = Limits.RoundsToStartWith;

    public void AllowOneReduction(int n)
    {
        roundsLeft += Limits.RoundsForEachVertex * n;
    }

    public void CountOne()
    {
        Require(roundsLeft > 0, "reducing takes longer than this verifier allows");
        roundsLeft -= 1;
    }
}

// Estimates the bytes that one search holds, on a graph with n vertices.
internal sealed class MemoryLimit(long n)
{
    // Kept classes and symmetries last until the search ends.
    private long lastingBytes;

    // Nodes, states and branches last no longer than their node.
    private long passingBytes;
    private readonly Stack<long> passingBytesBeforeEachNode = new Stack<long>();

    public void BeginNode()
    {
        passingBytesBeforeEachNode.Push(passingBytes);
        passingBytes += 200 + (32 * n);
        Check();
    }

    public void EndNode()
    {
        passingBytes = passingBytesBeforeEachNode.Pop();
    }

    public void BeginState()
    {
        passingBytes += 16 * n;
        Check();
    }

    public void EndState()
    {
        passingBytes -= 16 * n;
    }

    public void CountBranch()
    {
        passingBytes += 64 + (8 * n);
        Check();
    }

    public void CountClass(string name)
    {
        lastingBytes += 64 + (2L * name.Length);
        Check();
    }

    public void CountSymmetry()
    {
        lastingBytes += 64 + (4 * n);
        Check();
    }

    private void Check()
    {
        bool fitsInMemory = lastingBytes + passingBytes <= Limits.MostBytes;
        bool canRecurse = RuntimeHelpers.TryEnsureSufficientExecutionStack();
        Require(fitsInMemory && canRecurse, "the proof needs more memory than this verifier allows");
    }
}
