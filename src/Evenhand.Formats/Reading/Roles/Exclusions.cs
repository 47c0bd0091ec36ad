using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Roles;

/// <summary>The rows and columns that --ignore, --keep and --role name by their text.</summary>
internal sealed class Exclusions
{
    private readonly Source source;
    private readonly Dictionary<string, Request> requests = [];

    public Exclusions(Source source)
    {
        this.source = source;
        foreach (string name in source.Options.Keep)
        {
            requests[CellText.NameKey(name)] = new(name, LineRole.Value, ReadOption.Keep);
        }

        foreach (string name in source.Options.Ignore)
        {
            requests[CellText.NameKey(name)] = new(name, LineRole.Skip, ReadOption.Ignore);
        }

        foreach ((RoleAssignment assignment, string name) in source.Roles.For(source, holdsValues: true))
        {
            if (RoleRequests.Numbers(name) is null)
            {
                requests[CellText.NameKey(name)] = new(name, assignment.Role, ReadOption.Roles) { Assignment = assignment };
            }
        }
    }

    public bool IsEmpty => requests.Count == 0;

    public bool Ignores(string name) => RoleOf(name, role => role == LineRole.Skip) is not null;

    public bool Keeps(string name) => RoleOf(name, role => role is LineRole.Value or LineRole.Rank) is not null;

    /// <summary>The role asked for the line of this name, if any.</summary>
    public LineRole? RoleOf(string name) => RoleOf(name, _ => true);

    /// <summary>A role may yet match a side table, so it is not refused here.</summary>
    public void RefuseUnmatched()
    {
        if (requests.Values.FirstOrDefault(request => request is { IsMatched: false, Assignment: null }) is { } unmatched)
        {
            throw source.Error(OptionFaults.NoSuchLine(unmatched.Option, unmatched.Name));
        }
    }

    private LineRole? RoleOf(string name, Func<LineRole, bool> wanted)
    {
        if (IsEmpty || !requests.TryGetValue(CellText.NameKey(name), out Request? request) || !wanted(request.Role))
        {
            return null;
        }

        request.IsMatched = true;
        if (request.Assignment is { } assignment)
        {
            source.Roles.MarkMatched(assignment);
        }

        return request.Role;
    }

    private sealed record Request(string Name, LineRole Role, ReadOption Option)
    {
        public RoleAssignment? Assignment { get; init; }

        public bool IsMatched { get; set; }
    }
}
