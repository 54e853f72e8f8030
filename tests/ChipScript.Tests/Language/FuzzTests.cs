using ChipScript.Language.Editing;
using ChipScript.Language.Hosting;
using ChipScript.Language.Syntax;

namespace ChipScript.Tests;

public class FuzzTests
{
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("CHIP_FUZZ") ?? "1");

    private static readonly string[] Extras =
        [.. Notation.ReservedWords,
            .. "( ) [ ] { } \" , ; : -- -> .. . = += - * ^ ~ \\ ' # 0 1 [] {} [:] => // 0.5 key: (1,2) _ D G s x args \n \u2212 \uD835 \0 r\"".Split(' ')];

    [Fact]
    public void Mutated_scripts_never_crash_the_front_end_and_compile_if_accepted() => Scripts.Deep(() =>
    {
        string[] originals = [.. ScriptTests.Files.Cast<object[]>()
            .Select(row => File.ReadAllText(Path.Join(Sandbox.Repository, (string)row[0])))];
        int accepted = 0;
        for (int seed = 0; seed < 2000 * Scale; seed++)
        {
            var random = new Random(seed);
            string script = Mutated(originals[seed % originals.Length], random);
            Guarded(seed, script, () =>
            {
                var program = Language.Binding.Binder.Bind(new Language.Diagnostics.SourceFile("test.chip", script));
                Assert.DoesNotContain("internal error", Scripts.Render(program.Diagnostics));
                var completion = new Completion(program.Symbols, _ => null, Scripts.Check);
                int caret = random.Next(script.Length + 1);
                Assert.True(completion.At(script, caret).All(suggestion => suggestion.Text != "")
                    && completion.CallAt(script, caret).Argument >= 0);
                if (!program.HasErrors && accepted++ < 50 * Scale)
                    Assert.NotEmpty(CompiledScript.From(program).Image);
            });
        }

        Assert.InRange(accepted, 100, int.MaxValue);
        return accepted;
    });

    [Fact]
    public void Well_typed_programs_always_compile_and_fail_only_in_plain_words()
    {
        for (int seed = 0; seed < 40 * Scale; seed++)
        {
            string script = new ProgramGenerator(new Random(seed)).Program();
            Guarded(seed, script, () =>
            {
                var program = Scripts.Check(script);
                Assert.False(program.HasErrors, Scripts.Render(program.Diagnostics));
                Assert.DoesNotContain("internal error", Scripts.Render(Scripts.Try(script).Diagnostics));
            });
        }
    }

    private static void Guarded(int seed, string script, Action test)
    {
        try
        {
            test();
        }
        catch (Exception error)
        {
            throw new InvalidOperationException($"seed {seed}:\n{script}", error);
        }
    }

    private static string Mutated(string script, Random random)
    {
        for (int mutations = random.Next(2) == 0 ? 1 : random.Next(1, 6); mutations > 0; mutations--)
        {
            var tokens = Token.Scan(script).FindAll(token => token.Type != ChipLexer.COMMENT);
            if (tokens.Count == 0)
                break;
            var (target, donor) = (tokens[random.Next(tokens.Count)], tokens[random.Next(tokens.Count)]);
            var names = tokens.FindAll(token => token.Type is ChipLexer.NAME or ChipLexer.INT);
            if (random.Next(2) == 0 && names.Count > 0)
                (target, donor) = (names[random.Next(names.Count)], names[random.Next(names.Count)]);
            script = script[..target.Start] + random.Next(12) switch
            {
                0 => "",
                1 or 2 => script[target.End..],
                3 or 4 => $"{Extras[random.Next(Extras.Length)]} {script[target.Start..]}",
                5 or 6 => Extras[random.Next(Extras.Length)] + script[target.End..],
                _ => script[donor.Start..donor.End] + script[target.End..],
            };
        }

        return script;
    }
}
