aligner: aligner.c
	$(CC) -O2 -Wall -o $@ $< -lm
