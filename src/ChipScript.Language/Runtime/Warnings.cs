using ChipScript.Drawing;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

/// <summary>The warnings of a running script. Each is given once, however often a loop comes by.</summary>
internal static class Warnings
{
    private static ScriptContext Context => ScriptContext.Current;

    /// <summary>Whether a place has had its warning, so that the work of finding another can be saved.</summary>
    public static bool WasGivenAt(int site) => Context.Host.WarnedPlaces.ContainsKey(Context.Sites[site]);

    /// <summary>
    /// Warns once for a place, even across the inputs of a session. With a topic, it warns once for that topic instead,
    /// and again in a later input, which may have other data.
    /// </summary>
    public static void Once(int site, string message, string? help, string? topic = null)
    {
        var host = Context.Host;
        var place = Context.Sites[site];
        bool isNew = topic is null ? host.WarnedPlaces.TryAdd(place, true) : host.WarnedTopics.TryAdd(topic, true);
        if (isNew)
            host.Warn(new Diagnostic(place, message, help, IsWarning: true));
    }

    /// <summary>Warns at the call that is running. Doubts with the same remedy are one topic.</summary>
    public static void Of(params IEnumerable<Doubt> doubts)
    {
        foreach (var (problem, help) in doubts)
            Once(Context.Site, problem, help, topic: $"{Context.Site}: {help}");
    }

    /// <summary>What takes the doubts about a file, for the call that reads or writes it.</summary>
    public static Action<string> At(int site) => doubt => Once(site, doubt, help: null, topic: $"{site}: {doubt}");
}
