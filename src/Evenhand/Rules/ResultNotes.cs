using Evenhand.Fairness;
using Evenhand.Instances;
using Evenhand.Results;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules;

/// <summary>Decides which notes go with a result.</summary>
internal static class ResultNotes
{
    /// <summary>Those that concern the instance and its constraints, whatever the allocation.</summary>
    public static List<Note> On(Instance instance, MaxWelfareResult optimum)
    {
        List<Note> notes = [];
        AddUnevenTotals(instance, notes);
        if (instance.Constraints.Handout == Handout.AsManyAsPossible && optimum is { Impossibility: null, CountIsProved: true })
        {
            AddSpareCopies(instance, optimum.Required, notes);
        }

        if (optimum is { Impossibility: null, Welfare: null })
        {
            notes.Add(NoteWording.NotDecided(optimum.CountIsProved));
        }

        return notes;
    }

    /// <summary>Those that concern an allocation.</summary>
    public static Note[] On(Audit audit) => audit.MissedWishes.Count == 0
        ? UndoneChores(audit.Allocation)
        : [.. UndoneChores(audit.Allocation), NoteWording.MissedWishes(
            [.. audit.MissedWishes.Select(missed => missed.Text)], audit.Penalty)];

    private static Note[] UndoneChores(Allocation allocation)
    {
        Instance instance = allocation.Instance;
        int[] held = instance.HasNegativeValues && instance.Constraints.Handout == Handout.Partial ? allocation.CountHeld() : [];
        bool IsUndone(int item) => instance.IsChore(item) && held[item] < instance.Constraints.Copies(item);
        int[] undone = Array.FindAll(Arithmetic.Indexes(held.Length), IsUndone);
        return undone.Length == 0 ? [] : [NoteWording.ChoresUndone(instance, undone)];
    }

    /// <summary>What part a draw or the order of the list played in a rule's result; null if none is known.</summary>
    public static Note? OnTheDraw(Rule rule, Job job, Outcome outcome, Audit audit)
    {
        (Instance instance, string seed) = (job.Lineup.Listed, job.Options.SeedInUse);
        bool IsAsGood(int loser, int winner, Allocation swapped) =>
            (outcome.Objective?.Shares is not { } shares || shares[loser].AtMost == shares[winner].AtMost)
            && (job.Options.Previous is not { } previous
                || new Changes(previous, swapped).Dropped.Count <= new Changes(previous, audit.Allocation).Dropped.Count);
        return instance.AgentCount == 1 || instance.ItemCount == 0 ? null
            : outcome.Chances is not null ? NoteWording.Lottery(seed)
            : rule.TakesTurns && job.Lineup.Draw is null ? NoteWording.ListedOrder(rule.FavoursTheFirst(instance))
            : rule.TakesTurns ? NoteWording.DrawnOrder(instance, job.Lineup.Agents, seed)
            : EqualClaims.Find(audit, job.Lineup.Agents, job.Promise, IsAsGood) is (int loser, int winner)
                ? NoteWording.SettledByDraw(audit.Allocation, loser, winner, seed)
            : null;
    }

    private static void AddUnevenTotals(Instance instance, List<Note> notes)
    {
        // On the scale of yes, maybe and no, a higher total only means more answers of yes.
        if (instance.IsTernary && instance.Levels.All(level => level == 1 || level == 2))
        {
            return;
        }

        (int least, int most) = (-1, -1);
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            if (instance.MagnitudeUnits(agent) > 0)
            {
                least = least < 0 || instance.AbsoluteTotal(agent) < instance.AbsoluteTotal(least) ? agent : least;
                most = most < 0 || instance.AbsoluteTotal(agent) > instance.AbsoluteTotal(most) ? agent : most;
            }
        }

        if (least >= 0 && instance.AbsoluteTotal(most) >= instance.AbsoluteTotal(least) * 2)
        {
            notes.Add(NoteWording.UnevenTotals(instance, least, most));
        }
    }

    private static void AddSpareCopies(Instance instance, long required, List<Note> notes)
    {
        // Under limits, few copies may go out without anyone being full.
        if (!instance.Constraints.Uses(ConstraintKinds.Copies | ConstraintKinds.MaxItems)
            || instance.Constraints.Uses(ConstraintKinds.Limits))
        {
            return;
        }

        long copies = 0;
        for (int item = 0; item < instance.ItemCount; item++)
        {
            copies += instance.Constraints.Copies(item);
        }

        if (copies >= 2 * required && copies > 0)
        {
            notes.Add(NoteWording.SpareCopies(copies, required));
        }
    }
}
