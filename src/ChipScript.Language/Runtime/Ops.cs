using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>What compiled scripts call for their operators and statements. This part has control and output.</summary>
internal static partial class Ops
{
    /// <summary>
    /// Notes which operation is about to run. It wraps that operation's last argument, so inner operations are done by
    /// then.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T At<T>(this T value, int site)
    {
        ScriptContext.Current.Site = site;
        return value;
    }

    /// <summary>Called on each round of a loop, so that any loop can be interrupted.</summary>
    public static void Tick(int site)
    {
        ScriptContext.Current.Site = site;
        Cancellation.Check();
    }

    public static void Enter(string function, int site)
    {
        Tick(site);
        var calls = ScriptContext.Current.Calls;
        if (calls.Count >= ScriptContext.DeepestCalls || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new ScriptError(
                $"calls are nested more than {calls.Count:N0} deep",
                "does the recursion have a case in which it stops?");
        calls.Add((function, site));
    }

    public static void Leave() => ScriptContext.Current.Calls.RemoveAt(ScriptContext.Current.Calls.Count - 1);

    public static T Leave<T>(T result)
    {
        Leave();
        return result;
    }

    public static Seq<string> Arguments() => ScriptContext.Current.Host.Arguments.ToSeq();

    public static string ScriptFolder() => ScriptContext.Current.Host.Folder;

    public static void FallThrough() => ScriptContext.Current.FellThrough = true;

    public static void Show(object value)
    {
        var host = ScriptContext.Current.Host;
        if (host.Show is null)
            Print(value);
        else
            host.Show(host.Output, value);
    }

    /// <summary>The result of a move that the input goes on to show. A notebook would draw it twice.</summary>
    public static void ShowUnlessDrawn(object value)
    {
        if (!ScriptContext.Current.Host.DrawsValues)
            Show(value);
    }

    public static void Print(params object[] values)
    {
        int site = ScriptContext.Current.Site;
        string line = Join(values, " ");
        ScriptContext.Current.Host.Output.WriteLine(line);
        if (line.Contains('\\') && !Array.TrueForAll(values, value => value is string))
            EscapedCodes.WarnOf(line, site);
    }

    public static string Interpolate(params object[] parts) => Join(parts, "");

    public static string Join(IEnumerable<object> values, string separator)
    {
        long length = 0;
        return string.Join(separator, values.Select(value =>
        {
            string text = Values.Format(value);
            Values.CheckLength(length += text.Length + separator.Length);
            return text;
        }));
    }

    public static void FailAssertion(object message, params object[] sides)
    {
        if (sides is [var left, var right])
            (sides[0], sides[1]) = Aligned(left, right);
        throw new ScriptError(message is "" ? "assertion failed" : $"assertion failed: {Values.Format(message)}")
        {
            Notes = [.. sides.Select(ForMessage).Zip(["left: ", "right:"], (side, label) => $"{label} {side}")],
        };
    }

    private static string ForMessage(object value)
    {
        const int Longest = 1000;
        if (value is ISeq { KnownCount: null or > Longest })
            return "a long list";
        string text = Values.FormatInside(value);
        return text.Length > Longest ? Values.Start(text, Longest) + "…" : text;
    }
}
