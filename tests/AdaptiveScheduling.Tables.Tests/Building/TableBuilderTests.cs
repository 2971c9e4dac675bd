using AdaptiveScheduling.Tables.Building;

namespace AdaptiveScheduling.Tables.Tests.Building;

public class TableBuilderTests : TableInFolder
{
    [Fact]
    public void A_resumed_build_equals_an_unbroken_one_and_leaves_only_the_table()
    {
        StopHalfWay(Small);

        var progress = BuildAndWatch(Small);

        Assert.InRange(progress.Resumed, progress.Total / 2, progress.Total - 1);
        Assert.Equal([Table], Directory.GetFiles(Folder.Root));
        Build(Folder.PathOf("unbroken.db"), Small);
        Assert.Equal(Answers(Folder.PathOf("unbroken.db")), Answers(Table));
    }

    [Fact]
    public void A_draft_of_other_ranges_is_started_over()
    {
        StopHalfWay(Small with { MaxInSystem = 3 });

        Assert.Equal(0, BuildAndWatch(Small).Resumed);
    }

    [Fact]
    public void A_damaged_draft_is_started_over()
    {
        StopHalfWay(Small);
        File.WriteAllBytes(Table + ".partial", File.ReadAllBytes(Table + ".partial")[..30_000]);

        Assert.Equal(0, BuildAndWatch(Small).Resumed);
    }

    [Fact]
    public void A_second_build_of_the_same_file_is_turned_away()
    {
        TableException? refusal = null;

        Build(Table, Small, _ => refusal ??= Assert.Throws<TableException>(() => Build(Table, Small)));

        Assert.Equal(TableFault.Busy, refusal!.Fault);
    }

    [Theory]
    [InlineData(0.5, 1.0)]
    [InlineData(1.0, 1.1)]
    [InlineData(0.03, 0.032)]
    [InlineData(0.33333, 0.33334)]
    [InlineData(0.4999999999999, 0.51)]
    public void Ranges_may_end_on_a_corner_or_a_hair_from_one(double minScv, double maxScv)
    {
        Build(Table, Small with { MinScv = minScv, MaxScv = maxScv });

        Assert.All([minScv, (minScv + maxScv) / 2, maxScv], scv =>
            Assert.InRange(TableVerifier.ErrorAt(TableFile.Load(Table), new(scv, 0.5, 3, 2, 1), default).Gap, 0, 0.005));
    }

    private BuildProgress BuildAndWatch(TableRanges ranges)
    {
        var last = default(BuildProgress);
        Build(Table, ranges, now => last = now);
        Assert.Equal(last.Total, last.Done);
        return last;
    }

    private void StopHalfWay(TableRanges ranges)
    {
        using var stop = new CancellationTokenSource();
        void StopAtHalf(BuildProgress now)
        {
            if (now.Done >= now.Total / 2)
            {
                stop.Cancel();
            }
        }

        Assert.ThrowsAny<OperationCanceledException>(() => Build(Table, ranges, StopAtHalf, stop.Token));
    }
}
