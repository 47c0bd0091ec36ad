using Evenhand.Formats.Writing;

namespace Evenhand.Cli.Host;

/// <summary>What is said on standard error about a result, and the flags that act on it.</summary>
internal static class Commentary
{
    /// <summary>The notes, each with the flag that acts on it.</summary>
    public static void SayNotes(this Terminal terminal, IEnumerable<ResultNote> notes)
    {
        foreach (ResultNote note in notes)
        {
            terminal.Note($"{note.Text} {RemedyOfNote(note.Kind)}".TrimEnd());
        }
    }

    /// <summary>
    /// The verdict, if the user would not otherwise see it: the result went to a file, or it is unfair, uneven or unproved in a form
    /// meant for programs. Then the notes.
    /// </summary>
    public static void SayVerdict(this Terminal terminal, Findings findings, Destination destination)
    {
        PlainVerdict verdict = findings.Verdict;
        bool fallsShort = verdict.Tone != Tone.Good || findings.Division is { Status: DivisionStatus.Feasible }
            || findings.Advice.Any(advice => advice.Kind == AdviceKind.EvenLoads);
        if (destination.IsFile || (fallsShort && destination.Form != "table"))
        {
            string?[] sentences =
            [
                $"{verdict.Title}. {verdict.Fairness}", verdict.Cost, verdict.Proof, findings.Changes?.Sentence(),
                .. findings.Advice.Select(advice => $"{advice.Text} {RemedyOf(advice.Kind)}".TrimEnd()),
            ];
            foreach (string sentence in sentences.OfType<string>())
            {
                terminal.Tell(sentence);
            }
        }

        // A table on the screen has said what was drawn.
        terminal.SayNotes(findings.Notes.Where(note => !note.IsOnTheDraw || destination.IsFile || destination.Form != "table"));
    }

    public static string? RemedyOf(AdviceKind kind) => kind switch
    {
        AdviceKind.Payments => "Use --max-payment any for that, or an amount in place of 'any' to set a limit.",
        AdviceKind.Alternative => $"Use --rule {Rule.LeastEnvy.Id} for that.",
        AdviceKind.LeastEnvy => $"--rule {Rule.LeastEnvy.Id} looks for it.",
        AdviceKind.EvenLoads => "Add --even-loads to bring them as near to one another as they can be.",
        AdviceKind.Copies => "If each takes a group of up to N people, add --copies N --max-items 1.",
        _ => null,
    };

    public static string? RemedyOfNote(string kind) => kind switch
    {
        "uneven_totals" => "Add --normalize to give everyone the same say.",
        "spare_copies" => "Add --partial for that.",
        "no_guarantee" => $"--rule {Rule.All[0].Id} searches for a fair division under any constraints.",
        "not_decided" => "A longer --time-limit may settle it.",
        "overlapping_shifts" => "Add --no-overlap to rule that out.",
        "listed_order" => "Add --order drawn, with a --seed, to give everyone the same chance of each place.",
        "chores_undone" => "Leave out --partial to have them done.",
        _ => null,
    };
}
