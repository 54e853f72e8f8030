namespace ChipScript.Engine;

/// <summary>The largest parts of a graph that have an edge and no cut vertex.</summary>
internal static class Blocks
{
    public static List<List<int>> Of(Graph graph)
    {
        var forest = new DepthFirstForest(graph);
        var blockOf = new List<int>[graph.VertexCount];
        List<List<int>> blocks = [];
        foreach (int v in forest.Order)
        {
            int parent = forest.Parent[v];
            if (parent == DepthFirstForest.None)
                continue;
            bool isNew = forest.Low[v] == forest.Height[parent];
            blockOf[v] = isNew ? [parent] : blockOf[parent];
            blockOf[v].Add(v);
            if (isNew)
                blocks.Add(blockOf[v]);
        }

        return blocks;
    }
}
