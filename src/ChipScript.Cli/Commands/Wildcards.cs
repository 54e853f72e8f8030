using ChipScript.Cli.Terminal;

namespace ChipScript.Cli.Commands;

/// <summary>Expands <c>*</c> and <c>?</c> in file names, which shells on Windows leave to the program.</summary>
internal static class Wildcards
{
    private const string LongPathPrefix = @"\\?\";

    // The default would also match by the rules of DOS, under which a question mark may stand for nothing.
    private static readonly EnumerationOptions Plainly = new() { MatchType = MatchType.Simple, AttributesToSkip = 0 };

    /// <summary>The matches in order, or the name itself if it is a file's or is no pattern.</summary>
    public static string[] Expand(string name)
    {
        if (!IsPattern(name) || Path.Exists(name))
            return [name];
        string[] found = [.. Matches(name).Where(File.Exists).Order(StringComparer.Ordinal)];
        return found.Length > 0 ? found : throw new UsageException($"{name}: there is no such file");
    }

    private static bool IsPattern(string name) => name.Replace(LongPathPrefix, "").AsSpan().ContainsAny('*', '?');

    private static IEnumerable<string> Matches(string pattern)
    {
        if (!IsPattern(pattern))
            return [pattern];
        string last = Path.GetFileName(pattern);
        return Matches(Path.GetDirectoryName(pattern) ?? "")
            .SelectMany(folder => NamesIn(folder == "" ? "." : folder, last).Select(name => Path.Join(folder, name)));
    }

    private static IEnumerable<string> NamesIn(string folder, string pattern)
    {
        if (!IsPattern(pattern))
            return [pattern];
        var entries = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFileSystemInfos(pattern, Plainly) : [];
        return entries.Select(entry => entry.Name).Where(name => name[0] != '.' || pattern[0] == '.');
    }
}
