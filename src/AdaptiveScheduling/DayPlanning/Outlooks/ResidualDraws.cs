using System.Numerics;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>What remains of a visit, in lanes. Two threads may both make a row, and then make the same.</summary>
internal sealed class ResidualDraws(ResidualTable table)
{
    private readonly float[]?[] _rows = new float[ResidualTable.Nodes][];

    public ReadOnlySpan<Vector<float>> Whole(int number) => Lanes.Draw(Row(0), number);

    public void Remainder(double age, int number, Span<Vector<float>> lanes)
    {
        var node = Math.Min(table.NodeAt(age), ResidualTable.Nodes - 2);
        var share = (float)Math.Min(1, (age - table.AgeOf(node)) / (table.AgeOf(node + 1) - table.AgeOf(node)));
        var younger = Lanes.Draw(Row(node), number);
        var older = Lanes.Draw(Row(node + 1), number);
        for (var at = 0; at < lanes.Length; at++)
        {
            lanes[at] = younger[at] + share * (older[at] - younger[at]);
        }
    }

    private float[] Row(int node) => _rows[node] ??= MakeRow(node);

    private float[] MakeRow(int node)
    {
        var slices = table.Slices(table.AgeOf(node), Lanes.Count);
        return Lanes.Row(slice => slices[slice]);
    }
}
