namespace Evenhand.Formats;

/// <summary>Writes an instance as a CSV grid.</summary>
internal sealed class GridWriter(Instance instance, TextWriter output)
{
    public void Write()
    {
        output.Write($"Agent,{string.Join(',', instance.Items)}\n");
        for (int agent = 0; agent < instance.Agents.Count; agent++)
        {
            output.Write($"{instance.Agents[agent]},{string.Join(',', instance.Items.Select((_, item) => instance.Value(agent, item)))}\n");
        }
    }
}
