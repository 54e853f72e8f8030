using ChipScript.Benchmarks;

// Each section prints a Markdown table, and throws if an answer that it timed is wrong.
var words = args.ToList();
using var programs = new Programs(Take("--chip"), Take("--peer"), Take("--sage"), Take("--earlier"));
var sections = new Dictionary<string, Action>
{
    ["gonality"] = () => GonalityBenchmarks.AgainstPeer(programs),
    ["stream"] = () => GonalityBenchmarks.Streams(programs),
    ["threads"] = GonalityBenchmarks.Threads,
    ["open"] = () => GonalityBenchmarks.Open(programs, "tutte", "cubic50", "districts-TX", "districts-CA"),
    ["structure"] = () => StructureBenchmarks.Run(programs),
    ["rank"] = DivisorBenchmarks.Ranks,
    ["large"] = DivisorBenchmarks.Large,
    ["algebra"] = () => AlgebraBenchmarks.Run(programs),
    ["directed"] = AlgebraBenchmarks.Directed,
    ["toolbox"] = ToolboxBenchmarks.Run,
    ["growth"] = () => GrowthBenchmarks.Run(programs),
    ["startup"] = () => StartupBenchmarks.Run(programs),
    ["python"] = () => Console.Write(programs.Run(
        $"CHIPSCRIPT_PROGRAM='{programs.Chip}' PYTHONPATH='{Programs.Repository}/src/python':\"$PYTHONPATH\" "
        + $"${{PYTHON:-python3}} '{Programs.Repository}/tests/ChipScript.Benchmarks/python_calls.py'").Output),
    ["certificates"] = () =>
    {
        CertificateBenchmarks.AgainstPlainSearch();
        CertificateBenchmarks.Stream(programs);
        CertificateBenchmarks.Stored(programs, "tutte", "cubic50", "districts-TX");
    },
    ["long-certificates"] = () => CertificateBenchmarks.Stored(programs, "districts-CA", "hypercube(6)"),
    ["hypercube"] = () => GonalityBenchmarks.Open(programs, "hypercube(6)"),
};
if (words.Except(sections.Keys).Any())
{
    Console.Error.WriteLine(
        $"usage: [--peer FIND_GONALITY] [--sage SAGE] [--earlier CHIP] [--chip PUBLISHED_CHIP] [{string.Join(" | ", sections.Keys)}]…");
    return 2;
}

foreach (string name in words.Count > 0 ? words : [.. sections.Keys])
    sections[name]();
return 0;

string? Take(string option)
{
    int index = words.IndexOf(option);
    if (index < 0 || index + 1 == words.Count)
        return null;
    string value = words[index + 1];
    words.RemoveRange(index, 2);
    return File.Exists(value) ? Path.GetFullPath(value) : value;
}
