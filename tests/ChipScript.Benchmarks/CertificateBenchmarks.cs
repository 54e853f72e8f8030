using ChipScript.Formats;
using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

internal static class CertificateBenchmarks
{
    /// <summary>Every graph of the table that has a recorded gonality, inside the process.</summary>
    public static void AgainstPlainSearch()
    {
        var times = Cases.Gonalities().Where(row => row.Gonality is not null).Select(row =>
        {
            var (gonality, plain) = Typical(() => row.Graph.Gonality(1, OneThread));
            var (proved, certified) = Typical(() =>
            {
                using var text = new MemoryStream();
                row.Graph.CertifyGonality(text, 1, OneThread);
                text.Position = 0;
                return Verifier.Referee.Check(row.Name, text).Value;
            });
            Check(gonality == row.Gonality && proved == gonality, row.Name);
            return (row.Name, Plain: plain, Ratio: certified / plain);
        }).ToList();
        var worst = times.MaxBy(time => time.Ratio);
        Table("Certifying and verifying, against the plain search", "Ratio");
        Row("Geometric mean", Rounded(Math.Exp(times.Average(time => Math.Log(time.Ratio)))));
        Row("Total time", Rounded(times.Sum(time => time.Plain * time.Ratio) / times.Sum(time => time.Plain)));
        Row($"Worst ({worst.Name})", Rounded(worst.Ratio));
    }

    /// <summary>Whole processes on all cores, with the certificate stored compressed.</summary>
    public static void Stored(Programs programs, params string[] names)
    {
        Table("Graph", "Claim", "Plain", "Certify", "Verify", "Compressed");
        foreach (string name in names)
        {
            programs.Write("hard.g6", Graph6.Format(GonalityBenchmarks.Named(name)) + "\n");
            double plain = programs.Run($"'{programs.Chip}' gonality hard.g6").Seconds;
            double certify = programs.Run($"'{programs.Chip}' gonality hard.g6 --certificate hard.cert.gz").Seconds;
            var (claim, verify) = programs.Run($"'{programs.Chip}' verify hard.cert.gz --graph hard.g6");
            double megabytes = double.Parse(programs.Run("wc -c < hard.cert.gz").Output) / 1e6;
            Row(name, claim.Split('\n')[0].Split(' ')[^1], Time(plain), Time(certify), Time(verify),
                $"{Rounded(megabytes)} MB");
        }
    }

    public static void Stream(Programs programs)
    {
        programs.Run("nauty-geng -cq 9 > nine.g6");
        double[] times = InTurn(3, () => Sweep("", "plain"), () => Sweep("--verify", "verified"));
        programs.Run("cmp plain verified");
        Table("Stream", "Plain", "With `--verify`", "Ratio");
        Row("9 vertices (261,080 graphs)", Time(times[0]), Time(times[1]), Rounded(times[1] / times[0]));

        double Sweep(string options, string output) =>
            programs.Run($"'{programs.Chip}' gonality {options} < nine.g6 > {output}").Seconds;
    }
}
