namespace ChipScript.Tests;

/// <summary>The file <c>-</c> is the output of the script's host, not that of the process.</summary>
public class StandardOutputTests
{
    [Theory]
    [InlineData("""save(path(n), "-", format: "g6")""", "A_")]
    [InlineData("""save([n], "-", format: "json")""", "[2]")]
    [InlineData("""save([(size: n)], "-", format: "csv")""", "size")]
    [InlineData("""let value = certify(path(n), "-")""", "chipscript certificate")]
    public void What_is_saved_keeps_its_place_under_parallel(string saving, string start)
    {
        string work = $"fn work(n: int) -> int {{ print \"before\", n; {saving}; print \"after\"; return n }}\n";
        string inOrder = Scripts.Run(work + "let done = [work(n) for n in 2..30]");
        Assert.StartsWith($"before 2\n{start}", inOrder);
        Assert.Equal(inOrder, Scripts.Run(work + "let done = parallel [work(n) for n in 2..30]"));
    }
}
