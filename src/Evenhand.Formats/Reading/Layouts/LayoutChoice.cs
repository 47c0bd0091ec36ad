using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Lets the layouts compete for a table of values. The best evidence wins, and a tie is a question to the user.</summary>
internal static class LayoutChoice
{
    private static readonly Func<DataRegion, IEnumerable<LayoutFit>>[] Candidates =
    [
        TimetableLayout.Fit,
        ChoiceColumnsLayout.Fit,
        ListInCellLayout.Fit,
        PairRowsLayout.Fit,
        BarePairsLayout.Fit,
        GridLayout.Fit,
    ];

    public static LayoutFit Best(DataRegion region)
    {
        // The order of the list settles what is asked for outright, as when a column of values goes with columns of choices.
        List<LayoutFit> fits = [.. Candidates.SelectMany(layout => layout(region)).OrderByDescending(fit => fit.Evidence)];
        if (fits is [{ Claim: { } first } best, { Claim: { } second } next, ..] && best.Evidence == next.Evidence)
        {
            throw region.Error(ReadFaults.UnsureOfLayout(first.Reading, first.Remedy, second.Reading, second.Remedy), region.Top);
        }

        return fits[0];
    }
}
