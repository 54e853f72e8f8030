using ChipScript.Drawing;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class Doubts
{
    /// <summary>Warns at the call that is running. A call in a loop warns of each kind of doubt once.</summary>
    public static void WarnOf(IEnumerable<Doubt> doubts)
    {
        foreach (var (problem, help) in doubts)
        {
            var context = ScriptContext.Current;
            if (context.Host.WarnedNames.TryAdd($"{context.Site}: {help}", true))
                context.Host.Warn(new Diagnostic(context.Sites[context.Site], problem, help, IsWarning: true));
        }
    }
}
