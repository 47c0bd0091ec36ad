using Evenhand.Common;
using Evenhand.Formats.Scheduling;

namespace Evenhand.Formats.Writing;

/// <summary>A note that goes with a result, whether from the library or from what the names of the items say.</summary>
internal sealed record ResultNote(string Kind, string Text, IReadOnlyList<int> Agents, IReadOnlyList<int> Items)
{
    /// <summary>How many held items are looked at for a time, before the names of all are read.</summary>
    private const int ItemsSampled = 200;

    public bool IsOnTheDraw => Kind is "settled_by_draw" or "listed_order" or "drawn_order" or "lottery";

    /// <summary>The library's notes, but for one that the reader has already given in the file's own terms.</summary>
    public static IEnumerable<ResultNote> Of(IEnumerable<Note> notes, InputFacts? facts) => notes
        .Where(note => note.Kind != NoteKind.UnevenTotals || facts is not { ScalesWereNoted: true })
        .Select(note => new ResultNote(EnumNames.Id(note.Kind), note.Text, note.Agents, note.Items));

    /// <summary>Says who holds two shifts at the same time; null if nobody does, as far as the names of the items tell.</summary>
    public static ResultNote? OnOverlaps(Allocation allocation, Vocabulary words)
    {
        // Only names with a digit can hold a time, and only those who hold several items can have a clash.
        IReadOnlyList<string> items = allocation.Instance.Items;
        IEnumerable<IReadOnlyList<int>> bundles = Enumerable.Range(0, allocation.Instance.Agents.Count).Select(allocation.Bundle);
        bool HasTime(int item) => items[item].Any(char.IsDigit) && new ShiftName(items[item]).Start is not null;
        if (!bundles.Where(bundle => bundle.Count > 1).SelectMany(bundle => bundle).Take(ItemsSampled).Any(HasTime)
            || ItemSchedule.Of(items).Overlaps(allocation) is not [(int agent, int item, int other), ..] overlaps)
        {
            return null;
        }

        int[] agents = [.. overlaps.Select(overlap => overlap.Agent).Distinct()];
        string who = agents.Length == 1 ? $"{words.Subject(agent)} holds" : $"{English.People(agents.Length)} hold";
        string example = agents.Length == 1 ? "" : $"{words.Person(agent)} has ";
        return new(
            "overlapping_shifts",
            $"{who} shifts that overlap{(overlaps.Count == 1 ? ":" : ". For example,")} {example}'{items[item]}' and '{items[other]}'.",
            agents,
            [.. overlaps.SelectMany(overlap => new[] { overlap.Item, overlap.Other }).Distinct().Order()]);
    }
}
