using System.Text;
using static Evenhand.Formats.Tests.Reading.Cases;
using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>The downloads of conference systems, and above all their conflicts.</summary>
public class ConferenceTests
{
    [Theory]
    [InlineData("cmt-bids.tsv", "cmt-conflicts.txt", "1|2; ola@example.org: x 1; pim@example.org: 0 x")]
    [InlineData("cmt-bids.xls", "cmt-conflicts.txt", "1|2; ola@example.org: x 2; pim@example.org: 0 x")]
    [InlineData("easychair-bidding.csv", "easychair-conflicts.csv", "21|22|33; Ola One: 2 1 x; Pim Two: x 2 1; Rue Three: 2 0 2")]
    public void ConflictsAreADownloadOfTheirOwn(string bids, string conflicts, string expected)
    {
        Assert.Equal("conflicts-missing", Assert.Single(Case(bids).Facts.Doubts).Kind);
        Assert.Equal(expected, Case(bids, Beside(conflicts)).Values());
        Assert.Empty(Case(bids, Beside(conflicts)).Facts.Doubts);
    }

    [Fact]
    public void APapersNumberNeverReplacesAMembers() =>
        Assert.Equal("1", Case("easychair-bidding.csv", Beside("easychair-conflicts.csv")).Facts.IdOf(0));

    [Fact]
    public void AConflictMayNameAPaperOrAReviewerWithoutBids() => Assert.EndsWith(
        "|40; Ola One: 2 1 0 x; Pim Two: 0 2 1 0; Rue Three: 2 0 2 0; Tam Four: x 0 0 0",
        Case("easychair-bidding.csv", With("member #,member name,submission #\n1,Ola One,40\n4,Tam Four,21")).Values());

    [Fact]
    public void AnEmptyListOfConflictsSettlesTheDoubt() =>
        Assert.Empty(Case("cmt-bids.tsv", With("Paper ID,Reviewer Email\n")).Facts.Doubts);

    [Theory]
    [InlineData("Paper ID,Reviewer\n1,Ola One\n2,Pim Two", "nothing-known")]
    [InlineData("Paper,Copies\n71,2", "nothing-known")]
    [InlineData("Paper ID,Reviewer Email,Score\n1,ola@example.org,0.4", "no-constraint")]
    public void ASideTableThatWouldDoNothingIsRefused(string side, string kind) =>
        Assert.Equal(kind, Assert.Throws<InputException>(() => Case("cmt-bids.tsv", With(side))).Fault.Kind);

    [Fact]
    public void EasyChairsFilesWithoutHeadingsGoWithAnUploadOfTwoIds()
    {
        ReadResult read = Case("easychair-bid.csv", With("901,3\n902,1"));
        using var upload = new MemoryStream();
        Check check = Check.Run(Allocation.Create(read.Instance, [[0], [1], [2]]), null, TestContext.Current.CancellationToken);
        ExportWriter.Write(check, upload, ExportFormat.EasyChair, new() { Facts = read.Facts });

        Assert.Equal("1|2|3; 901: 2 1 x; 902: x 2 1; 903: 2 0 2", read.Values());
        Assert.Equal("901,1\n902,2\n903,3\n", Encoding.UTF8.GetString(upload.ToArray()));
    }

    [Fact]
    public void OpenReviewsLabelsHaveItsOwnWorths()
    {
        Assert.Equal("p1x|p2x; ~Ola_One1: 1 -1/2; ~Pim_Two1: 0 -1", Case("openreview-bids.csv").Values());
        Assert.EndsWith("~Pim_Two1: 0 x", Case("openreview-bids.csv", new() { Levels = "very low=conflict" }).Values());
    }

    [Fact]
    public void ATopicScoreStandsInForAPreferenceOfZero()
    {
        Assert.Equal("1|2; Ola One: -1/25 1/25; Pim Two: 1/25 -1/25", Case("hotcrp-topics.csv").Values());
        Assert.Equal("1|2; a@x.org: 3 1/50", Read("paper,email,preference,topic_score\n1,a@x.org,3,-4\n2,a@x.org,0,2").Values());
    }

    [Fact]
    public void HotCrpsUsersAddThoseWithoutPreferences() => Assert.Equal(
        ["Ola One", "pim@cs.example.edu", "Rue Three", "Tam Four"],
            Case("hotcrp-nameless.csv", Beside("hotcrp-users.csv")).Instance.Agents);

    [Fact]
    public void TheUploadForHotCrpIsReadBack()
    {
        ReadResult read = Case("hotcrp-topics.csv");
        byte[] upload = "paper,action,email\n1,clearreview,#pc\n1,primary,pim@example.org\n2,primary,ola@example.org"u8.ToArray();

        Assert.Equal(["2"], AllocationReader.ReadResult(upload, "upload", read.Instance, null, read.Facts).Allocation.ItemsOf("Ola One"));
    }

    private static ReadOptions With(string side) => new() { SideTables = [Side(side)] };
}
