using System.CommandLine;

namespace Evenhand.Cli.Arguments;

/// <summary>
/// The options that come before a rule's own aim, and the order of turns. A command that cannot honour them refuses each by name.
/// </summary>
internal sealed class PriorityFlags
{
    private readonly Command command;
    private readonly bool areHonoured;
    private readonly Option<bool> evenLoads;
    private readonly Option<string> previous;
    private readonly Option<string> maxChanges;
    private readonly Option<string> order;

    public PriorityFlags(Command command, bool areHonoured)
    {
        this.command = command;
        this.areHonoured = areHonoured;
        evenLoads = command.AddSwitch("--even-loads", "Make the loads as near to one another as they can be.");
        previous = command.AddValue("--previous", "FILE", "Divide again with the fewest changes from this result.");
        maxChanges = command.AddValue("--max-changes", "N", "With --previous: the best result within N changes.");
        order = command.AddValue("--order", "ORDER", "Who goes first under a rule that takes turns: listed (the default) or drawn.")
            .Offering(TurnOrder.Listed.Id, TurnOrder.Drawn.Id);
        Array.ForEach<Option>([evenLoads, previous, maxChanges, order], option => option.Hidden = !areHonoured);
    }

    public string? PreviousPath(ParseResult parsed) => parsed.GetValue(previous);

    /// <summary>The search's options with these added, but for the previous division, which needs the instance.</summary>
    public DivideOptions AddTo(DivideOptions search, ParseResult parsed, bool bestMinValue)
    {
        string? given = bestMinValue ? "--min-value best" : Array.Find<Option>([evenLoads, previous, maxChanges, order], parsed.Has)?.Name;
        if (given is not null && !areHonoured)
        {
            throw new UsageException($"{given} does not apply to {command.Name}; 'evenhand divide' and 'evenhand compare' take it");
        }

        return parsed.Has(maxChanges) && !parsed.Has(previous)
            ? throw new UsageException($"{maxChanges.Name} needs {previous.Name} FILE, the result that changes are counted from")
            : search with
            {
                BestMinValue = bestMinValue,
                EvenLoads = parsed.Has(evenLoads),
                MaxChanges = parsed.WholeNumber(maxChanges),
                Order = TurnOrder.Find(parsed.Choice(order, TurnOrder.Listed.Id, TurnOrder.Drawn.Id)),
            };
    }
}
