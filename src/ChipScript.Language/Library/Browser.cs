using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class Browser
{
    /// <summary>Shows a page in the host's own way.</summary>
    public static void Present(Exhibit exhibit) => ScriptContext.Current.Host.Display(exhibit);
}
