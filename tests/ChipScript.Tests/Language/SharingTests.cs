using System.Text;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

/// <summary>
/// Values share their storage, yet never change. Each test changes random earlier versions, mostly the latest, and
/// compares with plain copies.
/// </summary>
public class SharingTests
{
    public static TheoryData<int> Seeds => [1, 2, 3];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Lists_agree_with_arrays(int seed) => Compare<Seq<int>, int[]>(
        seed,
        (Enumerable.Range(0, 250).ToSeq(), [.. Enumerable.Range(0, 250)]),
        (random, list, array) =>
        {
            int item = random.Next(600);
            int at = random.Next(array.Length);
            int[] more = [.. Enumerable.Range(item, random.Next(50) == 0 ? 100 : 1)];
            var (front, back) = random.Next(100) == 0 ? (at, 0) : (random.Next(2), random.Next(2));
            return random.Next(seed == 1 ? 1 : 4) switch
            {
                1 => (list.With(at, item), [.. array[..at], item, .. array[(at + 1)..]]),
                2 when array.Length > front + back =>
                    (list.Slice(front, array.Length - front - back), array[front..^back]),
                _ => (list.Plus(more.ToSeq()), [.. array, .. more]),
            };
        },
        (random, list, array) =>
        {
            Assert.True(list.SequenceEqual(array) && list.Equals(array.ToSeq()));
            Assert.Equal(array[^1], list[array.Length - 1]);
            for (int i = random.Next(12); i >= 0; i--)
            {
                int item = random.Next(700);
                Assert.Equal(array.Contains(item), list.Holds(item));
            }
        });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Dictionaries_agree_with_ordered_ones(int seed) => Compare(
        seed,
        (new MapBuilder<int, int>().Build(), new OrderedDictionary<int, int>()),
        (random, map, plain) =>
        {
            var (key, value) = (random.Next(300), random.Next());
            return (map.With(key, value), new OrderedDictionary<int, int>(plain) { [key] = value });
        },
        (random, map, plain) =>
        {
            Assert.True(map.Keys.SequenceEqual(plain.Keys) && map.Values.SequenceEqual(plain.Values));
            int key = random.Next(300);
            Assert.Equal((plain.TryGetValue(key, out int expected), expected), (map.TryGet(key, out int value), value));
        });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Drafts_of_text_agree_with_strings(int seed) => Compare<object, string>(
        seed,
        (new string('x', 300), new string('x', 300)),
        (random, draft, text) =>
        {
            string more = random.GetItems<string>(["a", "𝒪", "", "row\n"], 1)[0];
            Rune[] letters = [.. text.EnumerateRunes()];
            if (seed == 1 || letters.Length < 2 || random.Next(8) > 0)
                return (Ops.Append(draft, more), text + more);
            var (front, back) = (random.Next(2), random.Next(2));
            return (Ops.HeldSubstring(draft, front, letters.Length - 1 - back), string.Concat(letters[front..^back]));
        },
        (random, draft, text) =>
        {
            Rune[] letters = [.. text.EnumerateRunes()];
            int first = random.Next(letters.Length);
            int end = random.Next(first, letters.Length + 1);
            Assert.All([draft, text], held =>
            {
                Assert.Equal(letters.Length, Ops.LengthOf(held));
                Assert.Equal(string.Concat(letters[first..end]), Ops.Substring(held, first, end - 1));
                Assert.True(Ops.IsText(held, text) && !Ops.IsText(held, text + "a"));
            });
            Assert.Equal(text, Ops.Settle<string>(draft));
        });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Drafts_of_divisors_agree_with_divisors(int seed)
    {
        var graph = Families.Cycle(1100);
        Compare<object, Divisor>(
            seed,
            (Divisor.Zero(graph), Divisor.Zero(graph)),
            (random, draft, divisor) =>
            {
                var (u, v, count) = (random.Next(1100), random.Next(20), random.Next(-5, 6));
                var sum = new FormalSum { { 1, draft }, { count, new Vertex(graph, u) }, { -1, new Vertex(graph, v) } };
                return random.Next(2) == 0
                    ? (CountsDraft.With(draft, u, count), divisor.Plus(u, count - divisor[u]))
                    : (Ops.ToDraft(isScript: false, sum), divisor.Plus(u, count).Plus(v, -1));
            },
            (random, draft, divisor) =>
            {
                Assert.Equal(divisor[seed], CountsDraft.CountOn(draft, seed));
                Assert.True(random.Next(4) > 0 || divisor == Ops.Settle<Divisor>(draft));
            });
    }

    [Fact]
    public void Sorting_is_stable_and_orders_strings_by_code() => Assert.All(Enumerable.Range(0, 200), size =>
    {
        var keys = new Random(size).GetItems<(string, int)>([("a", 1), ("B", 2), ("a", 0), ("é", 0), ("", 5)], size);
        int[] items = [.. Enumerable.Range(0, size)];
        var expected = items.OrderBy(i => keys[i].Item1, StringComparer.Ordinal).ThenBy(i => keys[i].Item2);
        Assert.Equal(expected, Order.Sort<int, (string, int)>(items, keys));
    });

    [Fact]
    public void Threads_do_not_see_each_others_changes() => Assert.Equal("true 2000 2000 2000 0\n", Scripts.Run("""
        graph G = cycle(2000)
        let xs = []; let m = [:]; let s = ""; let D = zero(G)
        for i in 0..1999 { xs += [i]; m[i] = i; s += "x"; D[i] += 1; D -= G[i] }
        fn own(k: int) -> bool {
          let (ys, n, t, E) = (xs, m, s, D)
          for i in 1..20 { ys += [-k]; ys[i] = -k; n[-k] = i; n[i] = -k; t += "{k}"; E[k] += 1 }
          return -k in ys and -k - 1 not in ys and -k not in xs and k in xs and -k - 1 not in n and n[-k] == 20 and
            t == s + join([k for i in 1..20], "") and E == 20*G[k]
        }
        print all(parallel [own(k) for k in 1..300]), len(xs), len(m), len(s), degree(D)
        """));

    /// <summary>One whole divisor for each vertex would be 3,200 MB.</summary>
    [Fact]
    public void A_list_of_sums_on_a_large_graph_takes_little_memory_and_has_every_item() => AssertCopiesLittle("""
        graph G = cycle(20000)
        let terms = [valence(G, v)*v for v in vertices(G)]
        let D = zero(G)
        for v in vertices(G) { D += v; D[v] += 1 }
        assert sum(terms) == D and sum([zero(G)] + terms) == 2*sum(vertices(G)) and terms[7] == 2*G[7]
        terms = [v + v for v in vertices(G)]
        assert sum(terms) == D
        """);

    /// <summary>A copy in each round would be 2,000 MB.</summary>
    [Theory]
    [InlineData("[\"a\": \"\"]", "x[\"a\"]", "x[\"k{i % 999}\"] = \"\"")]
    [InlineData("[\"\", \"\"]", "x[1]", "x += [\"\"]")]
    [InlineData("(\"\", 0)", "x[0]", "x[1] += 1")]
    [InlineData("[(n: 0, text: \"\")]", "x[0].text", "x[0].n += 1")]
    [InlineData("(0, [1: [(0, (0, \"\"))]])", "x[1][1][0][1][1]", "x[0] += x[1][1][0][0]")]
    public void A_string_in_a_value_grows_in_place_and_copies_keep_theirs(string start, string place, string other) =>
        AssertCopiesLittle($$"""
            let x = {{start}}
            let half = x
            for i in 1..20000 {
              if {{place}} != "" { {{place}} += "," }
              {{place}} += "😀{i}"
              {{other}}
              assert {{place}}[len({{place}}) - 1] == str(i % 10)
              if i == 10000 { half = x }
            }
            assert {{place}} == join(["😀{i}" for i in 1..20000], ",") and x != half
            x = half
            {{place}} += "!"
            assert {{place}} == join(["😀{i}" for i in 1..10000], ",") + "!"
            """);

    [Theory]
    [InlineData("let m = [:]; for i in 1..N { m[i % 2] = get(m, i % 2, \"\") + \"abcdef\" }; assert len(m[0]) == 3*N")]
    [InlineData("""
        let t = ("", 0); for i in 1..N { t = (t[0] + "abc", i) }
        assert t == (join(["abc" for i in 1..N], ""), N)
        """)]
    [InlineData("""
        let s = pad("😀", N); let n = 0; while s != "" { s = s[1..len(s) - 1]; n += 1 }
        assert n == N - 1
        """)]
    [InlineData("let m = [1: ([0], \"\")]; for i in 1..N { m[1][0] += [i] }; assert m[1][0] == 0..N")]
    [InlineData("""
        graph G = cycle(N); let Ds = [zero(G)]; for v in vertices(G) { Ds[0][v] += 1; Ds[0] += v }
        assert Ds == [2*sum(vertices(G))]
        """)]
    public void Other_small_changes_copy_little(string script) => AssertCopiesLittle("let N = 40000\n" + script);

    [Theory]
    [InlineData("[f(i) for i in 0..50000000]")]
    [InlineData("[f(i + j) for i in 1..10000 for j in 1..10000]")]
    [InlineData("[[i*j for j in 1..10000] + [] for i in [f(1)] for k in 1..10^8]")]
    [InlineData("[[j + 0*f(i) for j in [1]] for i in 1..30000000]")]
    public void A_list_that_is_known_to_be_too_long_is_refused_at_its_first_item(string list)
    {
        var (output, diagnostics) = Scripts.Try($"fn f(n: int) -> int {{ print \"item\"; return n }}\nlen({list})");
        Assert.Equal("item\n", output);
        Assert.Contains("which is the limit", Assert.Single(diagnostics).Message);
    }

    private static void AssertCopiesLittle(string code)
    {
        long allocated = Scripts.Deep(() =>
        {
            var program = Scripts.Check(code);
            Assert.False(program.HasErrors, Scripts.Render(program.Diagnostics));
            var script = Language.Hosting.CompiledScript.From(program);
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Null(script.Run(new ScriptHost(TextWriter.Null, warning => Assert.Fail(warning.Message))));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });
        Assert.InRange(allocated, 0, 200_000_000);
    }

    private static void Compare<TShared, TPlain>(
        int seed,
        (TShared, TPlain) start,
        Func<Random, TShared, TPlain, (TShared, TPlain)> change,
        Action<Random, TShared, TPlain> check)
    {
        var random = new Random(seed);
        List<(TShared Shared, TPlain Plain)> versions = [start];
        for (int step = 0; step < 2000; step++)
        {
            var parent = versions[random.Next(60) == 0 ? random.Next(versions.Count) : ^1];
            versions.Add(change(random, parent.Shared, parent.Plain));
            var older = versions[random.Next(versions.Count)];
            check(random, versions[^1].Shared, versions[^1].Plain);
            check(random, older.Shared, older.Plain);
        }
    }
}
