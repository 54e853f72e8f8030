using System.Diagnostics;
using ChipScript.Formats;

namespace ChipScript.Tests;

/// <summary>Reads what nauty, Graphviz and NetworkX really write, and has them read what we write.</summary>
public class OtherProgramsTests : Sandbox
{
    private static readonly Graph Multigraph =
        new GraphBuilder().AddEdge("a", "Zoë", 2).AddEdge("Zoë", "c&d").AddEdge("c&d", "a").Build();

    [Needs("nauty-geng", "nauty-listg", "nauty-multig", "nauty-directg", "nauty-copyg")]
    public void The_listings_of_nauty()
    {
        Output("nauty-geng -cq 5 > all.g6; nauty-multig -q -T -e7 all.g6 > multi; nauty-directg -q -o all.g6 > arcs");
        var all = Graphs("all.g6");
        Assert.All(["", "-a", "-A", "-e", "-y", "-W"], option =>
        {
            Output($"nauty-listg {option} all.g6 > listed");
            Assert.Equal(all, Graphs("listed"));
        });
        Output("nauty-listg -b all.g6 > dimacs; nauty-copyg -zq all.g6 > both");
        Assert.Equal(all, Graphs("dimacs").Select(graph => Graph.FromEdges(graph.VertexCount, graph.Edges)));
        Assert.Equal(all, Graphs("both", "undirected"));
        Assert.Equal(all, Graphs("arcs", "undirected").Distinct());
        Assert.Equal(Read("multi").Count('\n'), Graphs("multi").Count(graph => graph.EdgeCount == 7));
    }

    [Needs("dot", "gv2gml", "gml2gv", "gvgen")]
    public void The_files_of_Graphviz()
    {
        Write("g.dot", Drawing.Pictures.Draw(Multigraph, "dot"));
        ChipFile.Save(Families.Petersen(), PathTo("p.gml"));
        Output("dot -Tdot g.dot > laid; gml2gv p.gml > p");
        Output("gvgen -h3 > cube; dot -Txdot cube > drawn; gv2gml cube > gml");
        Assert.Equal([Multigraph], Graphs("laid"));
        Assert.Equal([Families.Petersen()], Graphs("p"));
        var cube = Assert.Single(Graphs("cube"));
        Assert.Equal((8, 12L), (cube.VertexCount, cube.EdgeCount));
        Assert.Equal([cube, cube], [.. Graphs("drawn"), .. Graphs("gml")]);
    }

    [NeedsNetworkX]
    public void The_files_of_NetworkX()
    {
        ChipFile.Save(Multigraph, PathTo("ours.gml"));
        Write("write.py", """
            import json, os
            import networkx as nx
            def text(make): return lambda G, path: print(make(G), file=open(path, "w", encoding="utf-8"))
            writers = [
                nx.write_edgelist, nx.write_adjlist, nx.write_multiline_adjlist, nx.write_gml, nx.write_graphml,
                lambda G, path: nx.write_edgelist(G, path, data=False),
                lambda G, path: nx.write_edgelist(G, path, delimiter=","),
                text(lambda G: json.dumps(nx.node_link_data(G))),
                text(lambda G: json.dumps(nx.adjacency_data(G), indent=1)),
                text(lambda G: G.edges()), text(lambda G: G.edges(data=True)), text(nx.to_dict_of_dicts),
            ]
            for folder, G in [("multi", nx.read_gml("ours.gml")), ("grid", nx.grid_2d_graph(3, 3))]:
                os.mkdir(folder)
                for i, write in enumerate(writers):
                    write(G, f"{folder}/{i}")
            """);
        Output($"{NeedsNetworkXAttribute.Python} write.py");
        Assert.All(Enumerable.Range(0, 12), i =>
        {
            Assert.Equal([Multigraph], Graphs($"multi/{i}"));
            var grid = Assert.Single(Graphs($"grid/{i}"));
            Assert.Equal((9, 4L), (grid.VertexCount, grid.Genus));
        });
    }

    private List<Graph> Graphs(string name, string? format = null)
    {
        var reading = Reading.Of(PathTo(name), format);
        Assert.Empty(reading.Messages);
        return reading.Graphs;
    }
}

/// <summary>Like <see cref="NeedsAttribute"/>, for a Python that has NetworkX.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsNetworkXAttribute : FactAttribute
{
    public NeedsNetworkXAttribute()
    {
        if (Python is null && Environment.GetEnvironmentVariable("CHIP_TEST_ALL") is null)
            Skip = "NetworkX is not installed";
    }

    // The system's packages are not seen by a Python that stands before the system's on the path.
    public static string? Python { get; } = Array.Find(["python3", "/usr/bin/python3"], HasNetworkX);

    private static bool HasNetworkX(string python)
    {
        using var process = Process.Start("bash", ["-c", $"{python} -c 'import networkx' 2> /dev/null"]);
        process.WaitForExit();
        return process.ExitCode == 0;
    }
}
