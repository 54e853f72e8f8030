namespace ChipScript.Tests;

/// <summary>The Python package, whose own tests are in tests/python.</summary>
public class PythonTests : Sandbox
{
    [Fact]
    public void The_package_has_the_library_as_it_is()
    {
        Generated.AssertCurrent("src/python/chipscript/catalog.json", PythonCatalog.Data());
        Generated.AssertCurrent("src/python/chipscript/library.pyi", PythonCatalog.Stubs());
    }

    [NeedsNetworkX]
    public void Values_and_errors() => RunTests("test_values", "test_other_libraries");

    [NeedsNetworkX]
    public void Functions_and_the_manual() => RunTests("test_library", "test_manual");

    [NeedsNetworkX]
    public void The_process() => RunTests("test_process");

    private void RunTests(params string[] modules) => Output(
        $"PYTHONPATH='{Repository}/src/python:{Repository}/tests/python' "
        + $"{NeedsNetworkXAttribute.Python} -B -m unittest {string.Join(' ', modules)}");
}
