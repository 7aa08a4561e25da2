using Tkf91.Grader.Intake.Packing;

namespace Tkf91.Grader.Intake;

/// <summary>Lists the archive that holds a whole class. Its items can be read at any time, from any thread.</summary>
internal static class ClassArchive
{
    public static List<Item> List(string path)
    {
        try
        {
            // It stays open, since each student's files are read when their turn comes.
            var archive = new Archive(File.OpenRead(path), path);
            var items = archive.List(Allowance.Unlimited);
            if (archive.IsOneFile)
                throw ArchiveException.Damaged(path);
            if (!archive.HasRandomAccess)
                return Spooled(items);

            // A password shows only when a file is opened.
            var smallest = items.Where(item => item.Length > 0).MinBy(item => item.Length);
            smallest?.Open().Dispose();
            return items;
        }
        catch (ArchiveException error)
        {
            throw new InputException(
                $"{error.Message} Download it again, or unpack it and name the folder. "
                    + "For one submission, use tkf91 check."
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be read: {error.Message}");
        }
    }

    // Otherwise the archive would be inflated from its start for each student.
    private static List<Item> Spooled(List<Item> items)
    {
        var spool = Spool.NewFile();
        Stream Read(long start, long length)
        {
            lock (spool)
            {
                spool.Position = start;
                return Spool.CopyPart(spool, length);
            }
        }

        var spooled = new List<Item>();
        foreach (var item in items)
        {
            var start = spool.Position;
            if (item is { Length: > 0, LinkTarget: null })
            {
                using var content = item.Open();
                Spool.OnOurDisk(() => content.CopyTo(spool));
            }

            var length = spool.Position - start;
            spooled.Add(item with { Open = () => Read(start, length) });
        }

        return spooled;
    }
}
