namespace AdaptiveScheduling.History.Tests;

public class NoteTests
{
    private static Note SomeRows => new("{count:row} of {total:N0} in {column} took {mean:0.#} minutes.");

    [Theory]
    [InlineData(1, "1 row of 12,000 in {total} took 7.3 minutes.")]
    [InlineData(1200, "1,200 rows of 12,000 in {total} took 7.3 minutes.")]
    public void A_sentence_formats_its_values_and_keeps_them_plain_for_programs(int count, string sentence)
    {
        var note = SomeRows.With(count, 12000, "{total}", 7.26).Detail;

        Assert.Equal(("someRows", sentence), (note.Code, note.Message));
        Assert.Equal(
            [$"count={count}", "total=12000", "column={total}", "mean=7.26"],
            note.Values.Select(each => $"{each.Key}={each.Value}"));
    }
}
