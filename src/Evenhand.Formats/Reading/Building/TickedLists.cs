using Evenhand.Common;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Building;

/// <summary>The pairs that are ticked under each of a table's headings, which say what a tick is worth.</summary>
internal sealed class TickedLists(Source source, params List<(string Heading, List<ListEntry> Pairs)> lists)
{
    private readonly List<Liking> said = lists.ConvertAll(list => Ticks.Meaning(source, list.Heading));

    private Worth Yes => source.Levels.Of("yes")!.Value;

    private Worth No => source.Levels.Given("no") ?? Worth.Conflict;

    /// <param name="pending">The instance.</param>
    /// <param name="column">The one column of ticks, if it could also be a ranking.</param>
    public void Store(PendingInstance pending, int? column = null)
    {
        List<string> readings = [];
        foreach (((string heading, List<ListEntry> pairs), Liking liking) in lists.Zip(said))
        {
            Worth worth = (heading.Length > 0 ? source.Levels.Given(CellText.WordKey(heading)) : null) ?? liking switch
            {
                Liking.Never => No,
                Liking.Least => new(said.Exists(other => other != Liking.Least) ? 0 : -Worth.MaybeValue),
                _ => liking != Liking.Most && said.Contains(Liking.Most) ? source.Levels.Of("maybe")!.Value : Yes,
            };
            pairs.ForEach(pair => pending.Values.Set(pair.Agent, pair.Item, worth));
            bool isNamed = column is not null || said.Exists(other => other != liking);
            readings.Add($"each tick{(isNamed ? $" under {Phrase.Quote(heading)}" : "")} as {worth}");
        }

        source.Note(ReadNotes.TicksRead(English.List(readings.Distinct()), column));
        pending.HasTicks = true;
    }

    /// <summary>
    /// For a table of ticks alone. What is not ticked is a yes beside refusals, and a conflict beside the times that someone can do.
    /// </summary>
    public void StoreWithTheRest(PendingInstance pending, ListedInstance listed, string lacking, int? column = null)
    {
        Store(pending, column);
        bool areTimes = TimeText.AreTimes(pending.Builder.Items);
        pending.Facts.ValuesWereWords = true;
        pending.OtherMeanings.AddRange(said.Distinct().ToList() is [var only] ? Ticks.OtherMeanings(source, only, areTimes) : []);
        bool areAllThatIsFree = (areTimes || source.Options.Ticks is not null) && !said.Contains(Liking.Never)
            && said.Exists(liking => liking is Liking.Okay or Liking.Unsaid);
        Worth rest = said.TrueForAll(liking => liking == Liking.Never) ? Yes : areAllThatIsFree ? No : new(0);
        listed.FillUnlisted(pending, [.. lists.SelectMany(list => list.Pairs).Select(pair => pair.Pair).Distinct().Order()], lacking, rest);
    }
}
