using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using static Tkf91.Grader.Tests.Rosters;

namespace Tkf91.Grader.Tests;

/// <summary>The names that each platform gives to the files of a download.</summary>
public class DownloadNameTests
{
    private const string Uuid = "0f8fad5b-d9cb-469f-a165-708677289501";

    public static TheoryData<string, string[], string> Downloads =>
        new()
        {
            {
                "Moodle",
                [
                    "Two_Words_7_assignsubmission_file/a.cs",
                    "Two_Words_7_assignsubmission_file/sub/b.cs",
                    "Two_Words_8_assignsubmission_file_/a.cs",
                ],
                "Two_Words (7): a.cs sub/b.cs | Two_Words (8): a.cs"
            },
            {
                "Moodle",
                [
                    "Flat_7_assignsubmission_file_a_1_b.cs",
                    "Flat_7_assignsubmission_file_c.cs",
                    "Team A_assignsubmission_file/a.cs",
                ],
                "Flat (7): a_1_b.cs c.cs | Team A: a.cs"
            },
            {
                "Moodle",
                [
                    "Course/Wrapped_7_assignsubmission_file/a.cs",
                    "Course/by e-mail/a.cs",
                    "Course/Empty_8_assignsubmission_file/",
                    "Course/Third_9_assignsubmission_file/a.cs",
                ],
                "Empty (8):  | Third (9): a.cs | Wrapped (7): a.cs | by e-mail: a.cs"
            },
            {
                "Moodle",
                [". Mononym_7_assignsubmission_file/a.cs", "Litter_8_assignsubmission_file/.DS_Store"],
                ". Mononym (7): a.cs | Litter (8): "
            },
            {
                "Canvas",
                [
                    "de_la_é_11_900_Aligner-1.dll",
                    "de_la_é_11_901_1_2_x.cs",
                    "late_LATE_12_902_a.cs",
                    "LATE_anon_Ab3x_903_a.cs",
                    "typed_14_text.html",
                ],
                "anon (Ab3x): a.cs | de_la_é (11): 1_2_x.cs Aligner.dll | late (12): a.cs | typed (14): text.html"
            },
            {
                "Canvas",
                [
                    "team_1_1008_50011_a.c",
                    "team_1_LATE_1009_50012_a.c",
                    "two_1010_50013_a.c",
                    "two_1010_50014_a-1.c",
                    "parts_1011_50015_k-1.c",
                    "parts_1011_50016_k-2.c",
                ],
                "parts (1011): k-1.c k-2.c | team_1 (1008): a.c | team_1 (1009): a.c | two (1010): a-1.c=a.c a.c=a.c"
            },
            {
                "Ilias",
                [
                    "Sheet/Sheet.xlsx",
                    "Sheet/Handed in/Team 1/Last_First_ab_12_77/a (2).cs",
                    "Sheet/Handed in/Last_First_cd_78/a.cs",
                ],
                "Last_First_cd_78: a.cs | Team 1: a.cs"
            },
            {
                "Moodle",
                ["one/Copy_7_assignsubmission_file/a.cs", "two/Copy_7_assignsubmission_file/b.cs"],
                "Copy (7): a.cs | Copy (7) (2): b.cs"
            },
            {
                "Canvas",
                [$"doe_11_900_a-{Uuid}.c", $"doe_11_901_a-{Uuid}.h", $"roe_12_902_a-{Uuid}.c", "roe_12_903_a-1.c"],
                $"doe (11): a.c a.h | roe (12): a-{Uuid}.c=a.c a-1.c=a.c"
            },
            {
                "Canvas",
                ["doe_1007_50010_a.c", "group_101_1008_50011_a.c", "roe_1009_50012_2026_a.c", "team_2_17_50013_a.c"],
                "doe (1007): a.c | group_101 (1008): a.c | roe (1009): 2026_a.c | team_2 (17): a.c"
            },
            {
                "Canvas",
                ["student_101_1008_50011_a.c", "student_102_1009_50012_a.c"],
                "student_101 (1008): a.c | student_102 (1009): a.c"
            },
            {
                "Canvas",
                ["doe_1008_50011_2045678_a.c", "doe_1008_50012_2045678_b.c"],
                "doe (1008): 2045678_a.c 2045678_b.c"
            },
            {
                "Ilias",
                ["WS_26_Sheet_3/Abgaben/A_B_ab_7/a.cs", "WS_26_Sheet_3/Abgaben/C_D_cd_8/a.cs"],
                "A_B_ab_7: a.cs | C_D_cd_8: a.cs"
            },
            {
                "Ilias",
                ["Bio_Info_Sheet_3/Bio_Info_Sheet_3.xlsx", "Bio_Info_Sheet_3/A_B_ab_7/my_own_work_2/a.cs"],
                "A_B_ab_7: my_own_work_2/a.cs"
            },
            {
                "Ilias",
                [
                    "S/Team 7/A_B_ab_7/a.cs",
                    "S/Team 7/C_D_cd_8/b.cs",
                    "S/Team 8/E_F_ef_9/a.cs",
                    "S/Team 8/G_H_gh_10/a.cs",
                ],
                "Team 7: a.cs b.cs | Team 8: a (2).cs=a.cs a.cs=a.cs"
            },
            {
                "Ilias",
                ["Tutorial 3/A_B_ab_7/Verspätete Abgabe - a.c", "Tutorial 3/C_D_cd_8/Template - a.c"],
                "A_B_ab_7: a.c | C_D_cd_8: Template - a.c"
            },
            {
                "Ilias",
                ["S/In/Wang____w_7/a.c", "S/In/User_1_u1_8/a.c", "S/In/A_B_ab_9/a.c", "S/In/mail/a.c", "S/In/post/b.c"],
                "A_B_ab_9: a.c | User_1_u1_8: a.c | Wang____w_7: a.c | mail: a.c | post: b.c"
            },
            { null, ["a_2026_01_15/a.c", "b_2026_01_16/a.c"], "a_2026_01_15: a.c | b_2026_01_16: a.c" },
            {
                null,
                ["first_2026_01_tkf91.c", "second_2026_01_tkf91.c"],
                "first_2026_01_tkf91: first_2026_01_tkf91.c | second_2026_01_tkf91: second_2026_01_tkf91.c"
            },
            { null, ["a_2025_12_x.c", "b_2026_11_x.c"], "a_2025_12_x: a_2025_12_x.c | b_2026_11_x: b_2026_11_x.c" },
            {
                null,
                ["a_1234567_1_x.c", "b_7654321_2_x.c"],
                "a_1234567_1_x: a_1234567_1_x.c | b_7654321_2_x: b_7654321_2_x.c"
            },
            {
                null,
                ["a_4711_100_x.c", "b_4711_200_x.c"],
                "a_4711_100_x: a_4711_100_x.c | b_4711_200_x: b_4711_200_x.c"
            },
            {
                null,
                ["tkf_91_1001_one.c", "tkf_91_1002_two.c"],
                "tkf_91_1001_one: tkf_91_1001_one.c | tkf_91_1002_two: tkf_91_1002_two.c"
            },
            {
                null,
                ["group_1_2_x.c", "group_1_3_x.c", "group_2_1_x.c"],
                "group_1_2_x: group_1_2_x.c | group_1_3_x: group_1_3_x.c | group_2_1_x: group_2_1_x.c"
            },
            { null, ["A_B_sheet_3/a.c", "C_D_sheet_3/a.c"], "A_B_sheet_3: a.c | C_D_sheet_3: a.c" },
            {
                null,
                ["one/my_own_work_1/a.c", "two/my_own_work_2/a.c"],
                "one: my_own_work_1/a.c | two: my_own_work_2/a.c"
            },
            {
                null,
                ["texts/a.cs", "texts/a.cs.txt", "texts/old.cs.txt", "two/a.h", "two/a (2).h", "two/a.c"],
                "texts: a.cs a.cs.txt old.cs | two: a (2).h=a.h a.c a.h=a.h"
            },
            {
                null,
                ["class/one/a.cs", "class/two.cs", "class/ONE/b.cs.txt", "class/one/a_b_c_1/c.cs"],
                "ONE: b.cs | one (2): a.cs a_b_c_1/c.cs | two: two.cs"
            },
        };

    [Theory]
    [MemberData(nameof(Downloads))]
    public void Each_students_files_are_found_under_their_first_names(string platform, string[] paths, string expected)
    {
        using var folder = new ScratchFolder();
        var entries = paths.Select(path => (path, (object)(path.EndsWith('/') ? "" : $"{path.Sum(letter => letter)}")));

        var roster = ClassFolder.All(folder.Write("download.zip", Packed.Zip([.. entries])), "reports");

        Assert.Equal((platform, expected), (roster.Platform?.ToString(), Describe(roster)));
    }
}
