using ChipScript.Language.Proofs;
using ChipScript.Verifier;

namespace ChipScript.Tests;

public class CertificateCommandTests : Sandbox
{
    private const string Petersen = "IheA@GUAo";

    public CertificateCommandTests() => Write("p.g6", Petersen + "\n");

    [Fact]
    public void A_certificate_streams_from_the_search_to_the_verifier()
    {
        var finished =
            Shell("chip gonality p.g6 --rank 2 --at-most 5 --certificate - | gzip | chip verify - --graph p.g6");
        Assert.Equal((0, "1\t10\t6\t>5\n"), (finished.Code, finished.Errors));
        Assert.StartsWith("verified: gonality(G, rank: 2) >= 6\nG = graph { vertex 0, 1,", finished.Output);
    }

    [Fact]
    public void Whatever_is_not_a_whole_proof_about_the_graph_exits_with_1()
    {
        Output("chip gonality p.g6 --certificate p.cert.gz; echo C~ > k4.g6");
        Assert.All(
            new Dictionary<string, string>
            {
                ["chip verify p.cert.gz --graph k4.g6"] = "is not about the graph in k4.g6",
                ["head -c -3 p.cert.gz | chip verify -"] = "standard input:",
                ["zcat p.cert.gz | sed 's/= 4/= 5/' | chip verify -"] = "standard input:2",
                ["(cat p.cert.gz; echo junk) | chip verify -"] = "there are other bytes after the compressed data",
                ["(cat p.cert.gz; echo junk | gzip) | chip verify -"] = "there is text after the end",
                ["chip verify p.cert.gz --claim 'gonality = 5'"] = "does not show that gonality = 5",
                ["chip verify nothing.cert"] = "nothing.cert: there is no such file",
                ["chip verify p.g6"] = "p.g6:1: expected `chipscript certificate`",
            },
            test => Assert.True(
                Shell(test.Key) is (1, "", var errors) && errors.Contains(test.Value), $"{Shell(test.Key)}"));
    }

    [Fact]
    public void A_certificate_may_be_compressed_in_several_pieces() => Assert.StartsWith("verified", Output(
        "chip gonality p.g6 --certificate p >&2; (head -c 99 p | gzip; tail -c +100 p | gzip) | chip verify -"));

    [Theory]
    [InlineData("gonality(G) = 4", "gonality = 4|gonality(G) == 4|gonality(G, rank: 1)>=4|gonality < 5", true)]
    [InlineData("gonality(G) = 4", "gonality = 3|gonality > 4|gonality < 4|gonality(rank: 2) = 4|rank = 4", false)]
    [InlineData("gonality(G) >= 4", "gonality >= 4|gonality > 3|gonality >= -7", true)]
    [InlineData("gonality(G) >= 4", "gonality = 4|gonality >= 5|gonality <= 99999999999999999999", false)]
    [InlineData("rank(D) <= 1", "rank <= 1| rank( D ) < 3 ", true)]
    [InlineData("rank(D) <= 1", "rank = 1|rank >= 0|rank <= 0|gonality(rank: 0) <= 1", false)]
    public void An_expected_claim_is_met_just_if_it_follows(string proved, string expected, bool follows)
    {
        string[] words = proved.Split(' ');
        var theorem = new Theorem(new Multigraph([[]])) { Relation = words[1], Value = long.Parse(words[2]) };
        if (words[0] == "rank(D)")
            theorem.Divisor = [0];
        else
            theorem.Rank = 1;
        Assert.All(expected.Split('|'), text => Assert.Equal(follows, ExpectedClaim.Parse(text)!.FollowsFrom(theorem)));
    }

    [Fact]
    public void A_claim_or_a_format_that_makes_no_sense_is_a_mistake_of_usage()
    {
        Assert.All(
            ["", "gonality", "4", "gonality = 4.5", "gonality = 4 5", "genus = 6", "rank(G) = 1", "gonality => 4"],
            text => Assert.Null(ExpectedClaim.Parse(text)));
        Assert.True(Shell("chip verify p.cert --claim 4") is (2, "", var claim) && claim.Contains("gonality = 4"));
        Assert.True(Shell("chip verify p.cert --format csv") is (2, "", var format) && format.Contains("--graph"));
    }

    [Fact]
    public void A_divisor_in_the_file_must_be_that_of_the_claim()
    {
        Output("chip", """
            graph G { a -- b -- c : 2 }
            graph Reordered { c -- b -- a : 2 }
            let proved = [certify({a: 2} on G, "named.cert"), certify(G, "gonality.cert")]
            let unnamed = certify([2, 0, 0] on graph { 0 -- 1 -- 2 : 2 }, "unnamed.cert")
            save({a: 2} on Reordered, "same.json")
            save({c: 2} on Reordered, "other.json")
            save({a: 2} on G, "in-order.json")
            save({b: 2} on G, "equivalent.json")
            """);
        Output("chip verify named.cert --graph same.json && chip verify unnamed.cert --graph in-order.json");
        Assert.All(
            ["named.cert --graph other.json", "unnamed.cert --graph equivalent.json"],
            words => Assert.True(
                Shell($"chip verify {words}") is (1, "", var errors) && errors.Contains("not about the divisor")));
        Assert.True(Shell("chip verify gonality.cert --graph same.json") is (0, _, var warning)
            && warning.Contains("says nothing of the divisor"));
    }

    [Theory]
    [InlineData("length")]
    [InlineData("capacity")]
    public void Numbers_on_edges_are_ignored_only_when_the_user_says_so(string attribute)
    {
        Write("g.gml", $"graph [ node [id 0] node [id 1] edge [source 0 target 1 {attribute} 3] ]");
        Write("edge.cert", "chipscript certificate 1 graph 2 1  0 1 1 claim gonality 1 >= 1 end");
        const string Verify = "chip verify edge.cert --graph g.gml";
        Assert.All([Verify, $"{Verify} --format gml"], command => Assert.True(
            Shell(command) is (1, "", var errors) && errors.Contains("would be ignored"), command));
        Assert.True(Shell($"{Verify} --format unweighted") is (0, _, ""));
        Assert.Contains("is not about the graph", Shell($"{Verify} --format lengths").Errors);
    }

    [Fact]
    public void A_warning_that_only_reads_like_one_of_ignored_numbers_refuses_nothing()
    {
        const string Name = "the edges' colour is ignored.gml";
        Write(Name, "graph [ node [id 0] node [id 1] edge [source 0 target 1 weight 2] ]");
        Write("edge.cert", "chipscript certificate 1 graph 2 1  0 1 2 claim gonality 1 >= 1 end");
        Assert.True(Shell($"chip verify edge.cert --graph \"{Name}\"") is (0, _, var errors) && errors.Contains(Name));
    }

    [Fact]
    public void The_counts_show_that_names_which_look_alike_make_no_triangle() => Assert.EndsWith(
        "}\nG has 4 vertices, 3 edges and genus 0\n",
        Output("chip verify -", """
            chipscript certificate 1
            # names ["a", "b", "c", "\u0430"]
            graph 4 3  0 1 1  1 2 1  2 3 1 claim gonality 1 >= 1 end
            """));

    [Fact]
    public void Scripts_certify_ranks_on_named_graphs()
    {
        Output("chip", """
            graph G { b -- "New York" -- c -- b : 2 }
            assert certify({b: 3, c: 1} on G, "d.cert") == 0
            save(graph { c -- b -- "New York" -- c : 2 }, "reordered.json")
            save(graph { x -- y -- z -- x : 2 }, "renamed.json")
            """);
        Assert.Contains("\nD = {b: 3, c: 1}\n", Output("chip verify d.cert --graph reordered.json"));
        Assert.Equal(1, Shell("chip verify d.cert --graph renamed.json").Code);
    }

    [Fact]
    public void Names_cannot_change_what_is_printed_as_proved()
    {
        Assert.Equal(
            @"G = graph { vertex a, ""b; a -- b""; a -- ""b; a -- b"" }", GraphShown(@"[""a"", ""b; a -- b""]"));
        Assert.Equal("G = graph { vertex 0, 1; 0 -- 1 }", GraphShown(@"[""a"", ""\u202eb""]"));
        Assert.Contains("names of the vertices are damaged", GraphShown(@"[""a"", ""a""]"));

        string GraphShown(string names)
        {
            string text = $"chipscript certificate 1\n# names {names}\ngraph 2 1 0 1 1 claim gonality 1 >= 1 end";
            return Shell("chip verify - 2>&1 | grep -e '^G =' -e '^chip:'", text).Output.TrimEnd();
        }
    }

    [Fact]
    public void A_match_by_position_is_shown_in_the_users_names()
    {
        Write("d.cert", "chipscript certificate 1 graph 3 2  0 1 1  1 2 1 claim rank 1 0 0 >= 0 search j; end");
        Write("path.edges", "2 0\n0 1\n");
        Assert.Contains("\nD = {2: 1}\n", Output("chip verify d.cert --graph path.edges"));
    }

    [Fact]
    public void A_certificate_is_whole_or_absent()
    {
        Assert.Equal(2, Shell("cat p.g6 p.g6 | chip gonality --certificate out").Code);
        Assert.Equal(2, Shell("chip gonality p.g6 --certificate p.g6").Code);
        Assert.Contains("no such folder", Shell("chip gonality p.g6 --certificate no/out").Errors);
        Assert.Equal(124, Shell("chip -e 'certify(hypercube(7), \"out\")' --timeout 1").Code);
        Assert.Equal("p.g6\n", Output("ls -A | grep -v -e '^.cache' -e '^clr-' -e '^dotnet-'"));
    }

    [Fact]
    public void After_a_script_the_flag_is_its_argument()
    {
        Write("show.chip", "print args");
        Write("quiet.chip", "gonality(cube())");
        Assert.Equal(new Finished(0, "[\"--verify\"]\n", ""), Shell("chip --verify show.chip --verify"));
        Assert.Equal(new Finished(0, "[\"--verify\"]\n", ""), Shell("chip show.chip --verify"));
        Assert.Contains("nothing is verified", Shell("chip quiet.chip --verify").Errors);
    }

    [Fact]
    public void The_flag_makes_every_answer_wait_for_its_proof()
    {
        // The search can answer for a degree beyond 64 bits, but no proof can.
        const string Unprovable = "has_rank([2^62, 2^62, 2^62] on cycle(3), 1)";
        Write("huge.chip", Unprovable);
        Assert.Equal("true\n", Output("chip huge.chip"));
        Assert.All(
            ["chip --verify huge.chip", "chip --verify < huge.chip", $"chip -e '{Unprovable}' --verify"],
            command => Assert.True(Shell(command) is (1, "", _), command));
    }

    [Needs("nauty-geng")]
    public void A_verified_sweep_gives_the_same_rows_and_resumes_only_as_such()
    {
        Formats.ChipFile.Save(Families.Hypercube(5), PathTo("cube.g6"));
        Output("nauty-geng -cq 6 > six.g6; cat cube.g6 >> six.g6; chip gonality six.g6 --output plain");
        Assert.Equal(Read("plain"), Output("chip gonality six.g6 --verify"));
        Assert.Contains("other options", Shell("chip gonality six.g6 --output plain --resume --verify").Errors);
    }

    [Fact]
    public void The_verifier_runs_alone()
    {
        Output($"chip gonality p.g6 --certificate p.cert.gz; cp '{Repository}/src/ChipScript.Verifier/Verifier.cs' .");
        Write("overflow.cert", "chipscript certificate 1 graph 1 0 claim rank 0 >= 18446744073709551615 end");
        var finished = Shell("""
            export DOTNET_CLI_USE_MSBUILD_SERVER=0 UseSharedCompilation=false XDG_DATA_HOME=$PWD
            dotnet run --file Verifier.cs -- p.cert.gz && dotnet run --file Verifier.cs -- overflow.cert
            """);
        Assert.StartsWith("verified: gonality(G) = 4\n", finished.Output);
        Assert.EndsWith("}\nG has 10 vertices, 15 edges and genus 6\n", finished.Output);
        Assert.Equal(1, finished.Code);
        Assert.Contains("overflow", finished.Errors);
    }
}
