using System.CommandLine;
using ChipScript.Language.Proofs;

namespace ChipScript.Cli.Commands;

/// <summary>The options that say how a command searches, and how much it may use.</summary>
internal sealed class Resources
{
    private readonly Option<string> threads =
        new("--threads") { Description = "Threads to use (default: all cores)", HelpName = "N" };
    private readonly Option<string> timeout =
        new("--timeout") { Description = "Stop after this long, and report what is proved", HelpName = "SECONDS" };
    private readonly Option<string> memory =
        new("--memory") { Description = "Memory for searches, such as 500M or 4G (default: 1G)", HelpName = "SIZE" };

    public Option<bool> Verify { get; } =
        new("--verify") { Description = "Prove and check every rank and gonality; it goes before a script's name" };

    /// <summary>Whether --verify was given where the parser does not see it.</summary>
    public bool AlwaysVerifies { get; set; }

    public IEnumerable<Option> Options => [threads, timeout, memory];

    public static TimeSpan? Seconds(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text ? null
        : double.TryParse(text, System.Globalization.NumberStyles.Float, null, out double seconds) && seconds > 0
            ? TimeSpan.FromSeconds(Math.Min(seconds, 4e6))
        : throw Refusal(option, "a positive number of seconds", text);

    public static long? Number(ParseResult parsed, Option<string> option, long least, long most = long.MaxValue) =>
        parsed.GetValue(option) is not { } text ? null
        : long.TryParse(text, out long number) && number >= least && number <= most ? number
        : throw Refusal(option, $"a whole number from {least}{(most < int.MaxValue ? $" to {most}" : "")}", text);

    public static Exception Refusal(Option option, string wanted, string given) =>
        new Terminal.UsageException($"{option.Name} takes {wanted}, not {Notation.Quote(given)}");

    public TimeSpan? Timeout(ParseResult parsed) => Seconds(parsed, timeout);

    public SearchOptions Search(ParseResult parsed)
    {
        var usual = new SearchOptions();
        return usual with
        {
            Threads = (int)(Number(parsed, threads, 1, 4096) ?? usual.Threads),
            MemoryLimit = parsed.GetValue(memory) is { } size ? Bytes(size) : usual.MemoryLimit,
            OnClaim = AlwaysVerifies || parsed.GetValue(Verify) ? Verification.Check : null,
        };
    }

    /// <summary>The options that were given, for another run of the program.</summary>
    public IEnumerable<string> AsWords(ParseResult parsed) => Options.Cast<Option<string>>()
        .SelectMany(option => parsed.GetValue(option) is { } value ? [option.Name, value] : Array.Empty<string>())
        .Concat(parsed.GetValue(Verify) ? [Verify.Name] : []);

    /// <summary>A bare number is megabytes, as it is for Slurm.</summary>
    private long Bytes(string text)
    {
        string digits = text.TrimEnd("KMGTBIkmgtbi ".ToCharArray()),
            unit = text[digits.Length..].Trim().ToUpperInvariant();
        int power = unit == "" ? 2 : unit[1..] is "" or "B" or "IB" ? "KMGT".IndexOf(unit[0]) + 1 : 0;
        return power > 0 && double.TryParse(digits, System.Globalization.NumberStyles.Float, null, out double count)
            && count * Math.Pow(1024, power) is >= 1 << 20 and < 1e18 and var bytes
            ? (long)bytes : throw Refusal(memory, "a size of at least 1M, such as 500M or 4G", text);
    }
}
