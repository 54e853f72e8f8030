namespace ChipScript.Cli.Terminal;

internal static class Settings
{
    /// <summary>A variable of the environment. One that is empty counts as not set.</summary>
    public static string? Get(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
