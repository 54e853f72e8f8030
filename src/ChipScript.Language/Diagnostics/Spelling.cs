namespace ChipScript.Language.Diagnostics;

internal static class Spelling
{
    private const int LongestName = 100;
    private const int MostCandidates = 100_000;

    /// <summary>"did you mean …?" for the nearest candidate, if one is near.</summary>
    public static string? Suggest(string typed, IEnumerable<string> candidates, Func<string, string>? show = null) =>
        Nearest(typed, candidates) is { } nearest ? $"did you mean `{show?.Invoke(nearest) ?? nearest}`?" : null;

    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        if (typed.Length > LongestName)
            return null;
        int allowed = typed.Length switch
        {
            // A slip in a name of one or two letters could be any other.
            <= 2 => 0,
            <= 5 => 1,
            _ => 2,
        };
        string plain = Fold(typed);
        return candidates.Take(MostCandidates)
            .Where(candidate => candidate != typed && Math.Abs(candidate.Length - typed.Length) <= allowed + 3)
            .Select(candidate => (Name: candidate, Distance: Distance(plain, Fold(candidate))))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance)
            .FirstOrDefault().Name;
    }

    private static string Fold(string name) => name.Replace("_", "").ToLowerInvariant();

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    d[i, j] = i + j;
                    continue;
                }

                int byInsertingOrDeleting = Math.Min(d[i - 1, j], d[i, j - 1]) + 1;
                int byReplacing = d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                d[i, j] = Math.Min(byInsertingOrDeleting, byReplacing);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }

        return d[a.Length, b.Length];
    }
}
