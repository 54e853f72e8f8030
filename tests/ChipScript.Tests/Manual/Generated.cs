namespace ChipScript.Tests;

internal static class Generated
{
    /// <summary>
    /// Checks a committed file against what would be generated now; with CHIP_UPDATE set, rewrites it first.
    /// </summary>
    public static void AssertCurrent(string path, string content)
    {
        string file = Path.Join(Sandbox.Repository, path);
        if (Environment.GetEnvironmentVariable("CHIP_UPDATE") is not null)
            File.WriteAllText(file, content);
        Assert.True(File.ReadAllText(file) == content, $"{path} is stale; run CHIP_UPDATE=1 dotnet test");
    }
}
